package fairweather.files.deck;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Fortran format of LOAD FORMAT: the edits F, E, D, G, X, T and /, with counts and groups. */
final class FixedFormat {
    private static final int MOST_EDITS = 10_000;
    private static final Pattern ITEM = Pattern.compile(
            ",?(?<count>[1-9]\\d{0,3})?(?:[FEDG](?<width>[1-9]\\d?)\\.(?<decimals>\\d{1,2})|T(?<column>[1-9]\\d{0,3})|(?<other>[X/()]))");

    private enum Kind {
        NUMBER,
        SKIP,
        COLUMN,
        NEW_LINE
    }

    private record Edit(Kind kind, int width, int decimals) {}

    private final List<Edit> edits = new ArrayList<>();
    private final Command source;
    /** When the edits run out, reading goes on in the next line from the last outer group. */
    private int restart;

    FixedFormat(Command line) {
        this.source = line;
        String text = line.text()
                .substring(0, Math.min(DeckText.COLUMNS, line.text().length()))
                .replaceAll("\\s", "")
                .toUpperCase(Locale.ROOT);
        if (!text.startsWith("(")) {
            throw unreadable();
        }
        group(ITEM.matcher(text).region(1, text.length()), true);
        if (edits.subList(restart, edits.size()).stream().noneMatch(edit -> edit.kind() == Kind.NUMBER)) {
            throw unreadable();
        }
    }

    private BadInputException unreadable() {
        return new BadInputException(
                source.place(0, source.text().length()),
                "expected a format such as (8X,6F10.2), made of F, E, D, G, X, T and /");
    }

    private void group(Matcher item, boolean outermost) {
        while (item.lookingAt()) {
            int count = item.group("count") == null ? 1 : Integer.parseInt(item.group("count"));
            int start = edits.size();
            String other = Objects.requireNonNullElse(item.group("other"), "");
            if (item.group("width") != null) {
                edits.add(new Edit(
                        Kind.NUMBER, Integer.parseInt(item.group("width")), Integer.parseInt(item.group("decimals"))));
            } else if (item.group("column") != null) {
                edits.add(new Edit(Kind.COLUMN, Integer.parseInt(item.group("column")), 0));
            } else if (other.equals("X") || other.equals("/")) {
                edits.add(new Edit(other.equals("X") ? Kind.SKIP : Kind.NEW_LINE, 1, 0));
            }
            item.region(item.end(), item.regionEnd());
            if (other.equals(")")) {
                return;
            }
            if (other.equals("(")) {
                restart = outermost ? start : restart;
                group(item, false);
            }
            List<Edit> once = List.copyOf(edits.subList(start, edits.size()));
            if (start + (long) count * once.size() > MOST_EDITS) {
                break;
            }
            Collections.nCopies(count - 1, once).forEach(edits::addAll);
        }
        throw unreadable();
    }

    double[] read(int count, Command load, DeckText text) {
        Supplier<Command> lines = () -> text.rawLine()
                .orElseThrow(() -> load.fault("the file ends before these " + Wording.count(count, "value") + " do"));
        double[] values = new double[count];
        Command line = lines.get();
        int column = 0;
        int filled = 0;
        for (int next = 0;
                filled < count || (next < edits.size() && edits.get(next).kind() != Kind.NUMBER); ) {
            boolean exhausted = next == edits.size();
            Edit edit = exhausted ? new Edit(Kind.NEW_LINE, 0, 0) : edits.get(next);
            next = exhausted ? restart : next + 1;
            if (edit.kind() == Kind.NUMBER) {
                values[filled++] = field(line, column, edit);
            }
            line = edit.kind() == Kind.NEW_LINE ? lines.get() : line;
            column = switch (edit.kind()) {
                case NUMBER, SKIP -> column + edit.width();
                case COLUMN -> edit.width() - 1;
                case NEW_LINE -> 0;
            };
        }
        return values;
    }

    /** A blank field is zero, and one with no decimal point has the edit's number of decimals. */
    private static double field(Command line, int column, Edit edit) {
        int length = line.text().length();
        String word = line.text()
                .substring(Math.min(column, length), Math.min(column + edit.width(), length))
                .replace(" ", "");
        return word.isEmpty()
                ? 0
                : Notation.number(word, () -> line.place(column, edit.width()))
                        / (word.contains(".") ? 1 : Math.pow(10, edit.decimals()));
    }
}
