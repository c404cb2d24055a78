/** Models with their data, and the projects that hold them together. */
@NullMarked
package fairweather.files.project;

import org.jspecify.annotations.NullMarked;
