/** Input decks of the Fair-Parke program, read as its User's Guide describes them. */
@NullMarked
package fairweather.files.deck;

import org.jspecify.annotations.NullMarked;
