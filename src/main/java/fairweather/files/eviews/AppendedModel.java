package fairweather.files.eviews;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.files.importing.Translated;
import fairweather.files.importing.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The model that an EViews program builds with {@code NAME.append}. Nothing is run, so its lines must be literal. */
final class AppendedModel {
    private static final Pattern SIGN =
            Pattern.compile("(?im)^[ \\t]*+([\\w{}%!]++\\.append|wfopen|wfcreate|pageselect)[ \\t]");
    private static final String ADVICE = "; run it in EViews 12 or later, save the workfile as a .wf2, and open that";

    private AppendedModel() {}

    static boolean isOne(String text) {
        return SIGN.matcher(text).find();
    }

    static List<Line> appended(String source, String text, Translated out) {
        List<Line> lines = new ArrayList<>();
        String model = "";
        int depth = 0;
        for (Line line : Line.of(source, text)) {
            List<Word> words = line.words();
            Word first = words.get(0);
            List<String> all = words.stream().map(Word::lower).toList();
            depth += (first.lower().matches("for|if|while|subroutine") ? 1 : 0)
                    - (all.stream().anyMatch(word -> word.matches("next|endif|wend|endsub")) ? 1 : 0);
            if (first.lower().matches(".*\\.(merge|innov|drop|droplink|replace\\w*)")
                    && first.lower().replaceFirst("[^.]*$", "append").equals(model)) {
                throw first.fault("this EViews program changes its model by other means than `append`" + ADVICE);
            }
            if (all.contains("append") || all.stream().anyMatch(word -> word.endsWith(".append"))) {
                if (depth != 0
                        || !first.lower().endsWith(".append")
                        || all.stream().anyMatch(word -> word.matches("[{%!]"))) {
                    throw first.fault("this EViews program "
                            + (depth == 0
                                    ? "works out this line as it runs"
                                    : "appends this line inside an `if`, a loop or a subroutine")
                            + ADVICE);
                }
                if (!model.isEmpty() && !model.equals(first.lower())) {
                    throw first.fault("this EViews program appends to more than one object" + ADVICE);
                }
                model = first.lower();
                if (words.size() > 2) {
                    lines.add(new Line(words.subList(1, words.size())));
                }
            }
        }
        if (lines.isEmpty()) {
            throw new BadInputException(Place.of(source), "this EViews program appends no equations" + ADVICE);
        }
        out.note(
                Diagnostic.warning(
                        "only the lines that the program appends to its model are read, so any series, coefficients or add factors that it makes must be in the data"));
        return lines;
    }
}
