/** Each result as named tables and charts. The window shows them, the command line prints them, and export writes them. */
@NullMarked
package fairweather.report;

import org.jspecify.annotations.NullMarked;
