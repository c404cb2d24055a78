/** What the screens share: background jobs, settings bound to controls, and panes for charts and tables. */
@NullMarked
package fairweather.ui.common;

import org.jspecify.annotations.NullMarked;
