/** What the user decides about charts and briefings. A project keeps it, so the names of these records' components are part of the project format. */
@NullMarked
package fairweather.report.design;

import org.jspecify.annotations.NullMarked;
