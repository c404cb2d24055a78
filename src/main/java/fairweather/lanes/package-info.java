/**
 * Arithmetic on rows of numbers, with one trial in each lane of a row. Every operation has a scalar and a vector
 * form, which do the same IEEE steps in the same order and so give the same digits.
 */
@NullMarked
package fairweather.lanes;

import org.jspecify.annotations.NullMarked;
