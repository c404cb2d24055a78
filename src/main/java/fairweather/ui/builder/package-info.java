/** The dialogs that write a model without typing: a whole VAR, or one equation or identity. */
@NullMarked
package fairweather.ui.builder;

import org.jspecify.annotations.NullMarked;
