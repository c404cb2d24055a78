/** The measure of Diebold and Kilian (1997): P(j, k) = 1 − E L(error j periods ahead) / E L(error k periods ahead). */
@NullMarked
package fairweather.predictability;

import org.jspecify.annotations.NullMarked;
