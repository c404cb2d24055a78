package fairweather.files.bimets;

import fairweather.diagnostics.Place;
import fairweather.files.importing.Word;
import fairweather.language.Expr;
import fairweather.language.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A {@code BEHAVIORAL>} or an {@code IDENTITY>} with its clauses. The label is the comment before it. */
record Group(Clause head, String label, List<Clause> clauses, Map<String, String> spellings) {
    private static final Set<String> OF_IDENTITY = Set.of("EQ", "IF");

    boolean isIdentity() {
        return head.keyword().equals("IDENTITY");
    }

    void add(Clause clause) {
        if (isIdentity()
                ? !OF_IDENTITY.contains(clause.keyword())
                : clause.keyword().equals("IF")) {
            throw clause.fault(clause.keyword() + " does not belong under " + head.keyword() + ">");
        }
        if (!Set.of("RESTRICT", "PDL", "IV").contains(clause.keyword())
                && !all(clause.keyword()).isEmpty()) {
            throw clause.fault("this " + head.keyword() + "> already has its " + clause.keyword());
        }
        clauses.add(clause);
    }

    List<Clause> all(String keyword) {
        return clauses.stream()
                .filter(clause -> clause.keyword().equals(keyword))
                .toList();
    }

    Clause required(String keyword) {
        return all(keyword).stream()
                .findFirst()
                .orElseThrow(() -> head.fault("this " + head.keyword() + "> has no " + keyword + ">"));
    }

    BimetsFormula formula(List<Place> lines, Set<String> coefficients) {
        return new BimetsFormula(lines, spellings, coefficients);
    }

    Expr.Name variable() {
        BimetsFormula line = formula(head.lines(), Set.of());
        Expr.Name name = line.name();
        line.expectEnd();
        return name;
    }

    Statement.Sides sides(Set<String> coefficients) {
        BimetsFormula line = formula(required("EQ").lines(), coefficients);
        Statement.Sides sides = line.sides();
        line.expectEnd();
        return sides;
    }

    /** The four numbers of its {@code TSRANGE}, if it has one. */
    Optional<int[]> range() {
        return all("TSRANGE").stream().findFirst().map(clause -> {
            List<String> numbers = Word.of(clause.lines()).stream()
                    .map(Word::text)
                    .filter(text -> !text.isEmpty() && !text.equals(","))
                    .toList();
            if (!String.join(" ", numbers).matches("[1-8]\\d{3} \\d{1,3} [1-8]\\d{3} \\d{1,3}")) {
                throw clause.fault("TSRANGE takes a year and a period twice, as in TSRANGE 1990 1 2019 4");
            }
            return numbers.stream().mapToInt(Integer::parseInt).toArray();
        });
    }
}
