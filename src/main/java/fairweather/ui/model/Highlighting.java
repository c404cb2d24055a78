package fairweather.ui.model;

import fairweather.diagnostics.Diagnostic;
import fairweather.language.Builtin;
import fairweather.language.ModelText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** Colours a line of a model. It goes by looks alone, so it works on a line that is half typed. */
final class Highlighting {
    private static final Pattern PARTS = Pattern.compile(
            "(?<comment>#.*)|(?<string>[\"“][^\"”]*+[\"”]?)"
                    + "|(?<keyword>^\\s*+(?:" + String.join("|", ModelText.keywords())
                    + ")\\b|\\b(?:and|or|not|given|in|by|using)\\b)"
                    + "|(?<function>\\b(?:"
                    + Arrays.stream(Builtin.values()).map(Builtin::toString).collect(Collectors.joining("|"))
                    + ")(?=\\())"
                    + "|(?<number>\\b\\d++(?:[qm]\\d++|\\.\\d++)?(?:e[-+]?\\d++)?)",
            Pattern.CASE_INSENSITIVE);
    private static final List<String> STYLES = List.of("comment", "string", "keyword", "function", "number");

    private Highlighting() {}

    /** The faults are those on this line, which must not be empty. */
    static StyleSpans<Collection<String>> of(String line, List<Diagnostic> faults) {
        List<List<String>> styles = new ArrayList<>(Collections.nCopies(line.length(), List.of()));
        for (Matcher part = PARTS.matcher(line); part.find(); ) {
            for (String style : STYLES) {
                if (part.group(style) != null) {
                    Collections.fill(styles.subList(part.start(), part.end()), List.of(style));
                }
            }
        }
        for (Diagnostic fault : faults) {
            int from = Math.max(0, Math.min(fault.place().column(), line.length()) - 1);
            int to = fault.place().column() == 0
                    ? line.length()
                    : Math.min(line.length(), from + Math.max(1, fault.place().length()));
            Collections.fill(styles.subList(from, to), List.of(fault.isError() ? "fault" : "doubt"));
        }
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        styles.forEach(style -> spans.add(style, 1));
        return spans.create();
    }
}
