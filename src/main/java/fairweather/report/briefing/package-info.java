/** Puts reports together as a document that answers its question on the first page. The writers turn that into files. */
@NullMarked
package fairweather.report.briefing;

import org.jspecify.annotations.NullMarked;
