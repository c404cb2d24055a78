/** Fetches series from FRED and DBnomics into ordinary data files. Nothing else in the program uses the network. */
@NullMarked
package fairweather.files.download;

import org.jspecify.annotations.NullMarked;
