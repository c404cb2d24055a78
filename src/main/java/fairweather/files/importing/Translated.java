package fairweather.files.importing;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Given;
import fairweather.language.ModelText;
import fairweather.language.References;
import fairweather.language.Statement;
import fairweather.language.Treatment;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/** The statements and notes of a translation. Each part's faults are gathered, so that all are reported at once. */
@API(status = INTERNAL)
public final class Translated {
    private static final int MOST_FAULTS = 50;

    private final List<Statement> statements = new ArrayList<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Set<Diagnostic> notes = new LinkedHashSet<>();
    private final List<Diagnostic> faults = new ArrayList<>();

    public static Expr.Dates dates(Span span) {
        return new Expr.Dates(span, Place.NOWHERE);
    }

    /** With the variable named before them, unless the left side makes it plain. */
    public static Statement.Sides sides(Expr.Name variable, Expr left, Expr right) {
        return new Statement.Sides(
                Optional.of(variable)
                        .filter(unused -> !References.unlagged(left).equals(Set.of(variable.name()))),
                left,
                Exprs.withPlainSigns(right));
    }

    /** An equation whose error is drawn from its residuals, unless its size is given. */
    public static Statement equation(
            Statement.Sides sides, List<Statement.Declared> coefficients, Optional<Given> given, Place place) {
        return new Statement.Stochastic(
                sides,
                coefficients,
                List.of(),
                0,
                List.of(),
                List.of(),
                Statement.Method.DEFAULT,
                Optional.empty(),
                place,
                List.of(),
                given);
    }

    public void add(Statement statement) {
        statements.add(statement);
    }

    /** Statements in our own language. */
    public void add(String text) {
        statements.addAll(ModelText.parse("", text).statements());
    }

    /** Keeps these series on their paths under source e. */
    public void fix(Collection<String> names) {
        if (!names.isEmpty()) {
            add(new Statement.Exogenous(
                    names.stream().sorted().map(Exprs::name).toList(), Treatment.FIXED, Place.NOWHERE));
        }
    }

    public void label(String variable, String label) {
        if (!label.isBlank() && !label.equalsIgnoreCase(variable)) {
            labels.put(variable, label.replaceAll("\\s+", " ").strip());
        }
    }

    public Map<String, String> labels() {
        return labels;
    }

    public void note(Diagnostic note) {
        notes.add(note);
    }

    public List<Diagnostic> notes() {
        return List.copyOf(notes);
    }

    public void attempt(Runnable part) {
        try {
            part.run();
        } catch (BadInputException fault) {
            faults.addAll(fault.diagnostics());
        }
        if (faults.size() >= MOST_FAULTS) {
            requireSound();
        }
    }

    /** Throws the faults so far, if there are any. */
    public void requireSound() {
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    /** The heading is a comment. */
    public ModelText text(String source, String... heading) {
        requireSound();
        return ModelText.of(source, List.of(heading), statements, labels);
    }
}
