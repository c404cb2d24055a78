package fairweather.health;

import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Wording;
import fairweather.estimation.ModelKind;
import fairweather.estimation.Violation;
import fairweather.language.Builtin;
import fairweather.language.Exprs;
import fairweather.language.Identity;
import fairweather.language.ModelMends;
import fairweather.numerics.Decimals;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import fairweather.series.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Identities that the data violate. A solution makes them hold at once, which shows as a jump in its first period. */
final class IdentityGaps {
    /** A gap below this share of the variable's usual change, as rounding gives, moves no probability much. */
    private static final double SLIGHT = 0.1;

    private IdentityGaps() {}

    static List<Finding> find(Subject subject) {
        Map<String, Finding> all = new LinkedHashMap<>();
        ModelKind.of(subject.estimated).violations(subject.model).stream()
                .filter(violation -> !subject.isTracked()
                        && subject.needs(violation.identity().variable()))
                .forEach(violation -> all.put(violation.identity().variable(), finding(subject, violation)));
        for (Diagnostic.Severity severity : Diagnostic.Severity.values()) {
            List<String> alike = all.entrySet().stream()
                    .filter(entry -> entry.getValue().severity() == severity)
                    .map(Map.Entry::getKey)
                    .toList();
            if (alike.size() > Finding.MOST_ALIKE) {
                alike.forEach(all::remove);
                all.put(
                        severity.name(),
                        Finding.warning(
                                        Hazard.IDENTITY,
                                        subject.model.placeOf(alike.get(0)),
                                        "the data violate the identities of " + Wording.quotedList(alike),
                                        "they jump in the first period of a solution",
                                        "`check --table violations` lists them; if the data hold a projection, `track` it")
                                .slightIf(severity == Diagnostic.Severity.NOTE));
            }
        }
        return List.copyOf(all.values());
    }

    private static Finding finding(Subject subject, Violation violation) {
        Identity identity = violation.identity();
        String variable = identity.variable();
        Series gaps = subject.history(identity.gap());
        Series changes = subject.history(Exprs.call(Builtin.DIFF, identity.left()));
        double usual = Vectors.rootMeanSquare(changes.values());
        Period before = subject.window.first().plus(-1);
        double last = subject.hasWindow() ? gaps.get(before) : Double.NaN;
        boolean jumps = Math.abs(last) > SLIGHT * usual;
        String name = Stream.iterate(variable + "_discrepancy", taken -> taken + "_")
                .filter(free -> !subject.data.has(free))
                .findFirst()
                .orElseThrow();
        return Finding.warning(
                        Hazard.IDENTITY,
                        identity.place(),
                        violation.warning().message(),
                        "%s %s in the first period of a solution"
                                .formatted(
                                        Wording.quote(variable),
                                        jumps
                                                ? (last > 0 ? "drops" : "rises") + " by about "
                                                        + Decimals.significant(Math.abs(last), 3)
                                                : "jumps"),
                        "correct the identity, or add the discrepancy to it as a series",
                        new Mend.Edit("Add the discrepancy", text -> ModelMends.addDiscrepancy(text, variable, name)))
                .slightIf(!subject.isRead(variable)
                        || (!jumps && Vectors.rootMeanSquare(gaps.values()) < SLIGHT * usual));
    }
}
