package fairweather.files.dynare;

import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.importing.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The words of a file whose macros have been expanded, read a statement at a time. */
final class Words {

    private static final Pattern FORM = Pattern.compile(
            "(?<![\\w)\\].'])'[^']*+'|\"[^\"]*+\"|\\$[^$]*+\\$|\\.\\.\\.|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d++)?|[A-Za-z_]\\w*+|[<>=!~]=|&&|\\|\\||[^\\s\\p{Z}]");

    private final List<Word> all = new ArrayList<>();

    /** The positions of the words that end a line. */
    private final BitSet lineEnds = new BitSet();

    private final Macros macros;
    private int position;

    Words(Macros macros) {
        this.macros = macros;
        for (Place line : macros.lines) {
            List<Word> own = FORM.matcher(line.lineText())
                    .results()
                    .map(found -> new Word(
                            found.group().matches("[\\d.].*") ? found.group().replaceAll("[dD]", "e") : found.group(),
                            Word.piece(line.source(), line.line(), line.lineText(), found.start(), found.end())))
                    .toList();
            boolean goesOn = !own.isEmpty() && own.get(own.size() - 1).text().equals("...");
            all.addAll(goesOn ? own.subList(0, own.size() - 1) : own);
            if (!goesOn && !own.isEmpty()) {
                lineEnds.set(all.size() - 1);
            }
        }
    }

    boolean hasMore() {
        macros.fault.filter(unused -> position >= all.size()).ifPresent(fault -> {
            throw fault;
        });
        return position < all.size();
    }

    Word peek() {
        return all.get(position);
    }

    boolean isAssignment() {
        return position + 1 < all.size()
                && peek().isName()
                && all.get(position + 1).text().equals("=");
    }

    /** Up to its semicolon, which it leaves out. */
    List<Word> statement() {
        Word first = peek();
        int start = position;
        while (!all.get(position++).text().equals(";")) {
            if (!hasMore()) {
                throw first.fault("this statement has no `;` to end it");
            }
        }
        return all.subList(start, position - 1);
    }

    /** MATLAB's statements end with their line too. */
    List<Word> line() {
        int start = position;
        while (position < all.size() - 1 && !peek().text().equals(";") && !lineEnds.get(position)) {
            position++;
        }
        position++;
        return all.subList(start, all.get(position - 1).text().equals(";") ? position - 1 : position);
    }

    /** The statements of a block, up to its {@code end}. */
    List<List<Word>> block(Word opening) {
        List<List<Word>> statements = new ArrayList<>();
        while (hasMore()) {
            List<Word> next = statement();
            if (next.size() == 1 && next.get(0).lower().equals("end")) {
                return statements;
            }
            if (!next.isEmpty()) {
                statements.add(next);
            }
        }
        throw opening.fault(Wording.quote(opening.text()) + " has no `end;`");
    }

    /** The parts between the commas that are outside all parentheses. */
    static List<List<Word>> split(List<Word> words) {
        List<List<Word>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        int depth = 0;
        for (Word word : words) {
            depth += word.text().equals("(") ? 1 : word.text().equals(")") ? -1 : 0;
            if (depth == 0 && word.text().equals(",")) {
                parts.add(new ArrayList<>());
            } else {
                parts.get(parts.size() - 1).add(word);
            }
        }
        return parts;
    }

    /** The word after {@code key =}, without its quotes. */
    static Optional<String> option(List<Word> words, String key) {
        return IntStream.range(0, words.size() - 2)
                .filter(i -> words.get(i).text().equals(key)
                        && words.get(i + 1).text().equals("="))
                .mapToObj(i -> words.get(i + 2).text().replaceAll("^['\"]|['\"]$", ""))
                .findFirst();
    }
}
