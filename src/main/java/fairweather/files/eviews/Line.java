package fairweather.files.eviews;

import fairweather.diagnostics.Place;
import fairweather.files.importing.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One statement of a model's text, without its comment, and with any lines that continue it. */
record Line(List<Word> words) {
    static List<Line> of(String source, String text) {
        List<Line> lines = new ArrayList<>();
        List<Place> pieces = new ArrayList<>();
        int number = 0;
        for (String line : (text + "\n ").lines().toList()) {
            String code = line.split("'", 2)[0].stripTrailing();
            boolean continues = code.endsWith(" _");
            pieces.add(Word.piece(source, ++number, line, 0, code.length() - (continues ? 1 : 0)));
            if (!continues) {
                Optional.of(new Line(Word.of(pieces)))
                        .filter(found -> found.words.size() > 1)
                        .ifPresent(lines::add);
                pieces.clear();
            }
        }
        return lines;
    }
}
