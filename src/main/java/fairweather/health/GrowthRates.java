package fairweather.health;

import fairweather.diagnostics.Wording;
import fairweather.estimation.ModelKind;
import fairweather.language.Builtin;
import fairweather.language.Expr;
import fairweather.language.References;
import fairweather.language.Relation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The percentage change of a series that crosses zero, such as a balance, has no meaning. */
final class GrowthRates {
    private GrowthRates() {}

    static List<Finding> find(Subject subject) {
        Map<String, Finding> findings = new LinkedHashMap<>();
        Stream.concat(
                        subject.questions().stream(),
                        subject.model.relations().stream()
                                .filter(relation -> subject.needs(relation.variable()))
                                .map(Relation::gap))
                .forEach(whole -> References.forEachPart(whole, part -> {
                    if (part instanceof Expr.Call call
                            && (call.function() == Builtin.GROWTH || call.function() == Builtin.YOY)
                            && !References.hasWindowFunction(call)) {
                        double[] values = subject.history(call.argument())
                                .values(ModelKind.of(subject.estimated)
                                        .longSample()
                                        .hull()
                                        .hull(subject.window));
                        if (Arrays.stream(values).anyMatch(value -> value < 0)) {
                            findings.putIfAbsent(
                                    call.toString(),
                                    Finding.warning(
                                            Hazard.GROWTH_RATE,
                                            call.place(),
                                            "%s is a percentage change, but %s is at times negative"
                                                    .formatted(Wording.quote(call), Wording.quote(call.argument())),
                                            "a rise can read as a fall, and a small change as a vast one",
                                            "use `diff(%s)`, or its share of another series"
                                                    .formatted(call.argument())));
                        }
                    }
                }));
        return List.copyOf(findings.values());
    }
}
