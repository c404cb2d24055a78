package fairweather.files.eviews;

import com.fasterxml.jackson.databind.JsonNode;
import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Diagnostic;
import fairweather.diagnostics.Place;
import fairweather.diagnostics.Wording;
import fairweather.files.importing.FormulaReader;
import fairweather.files.importing.Translated;
import fairweather.files.workfile.Page;
import fairweather.language.Exprs;
import fairweather.language.Scenario;
import fairweather.language.Statement;
import fairweather.series.Dataset;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A workfile model's scenarios. An override takes a series from its alias, and an exclusion holds a variable at its data. */
final class StoredScenarios {
    private static final Pattern ITEM = Pattern.compile("([\\w]++)(?:\\s*+\\(([^()]*+)\\))?");
    private static final Set<String> KNOWN =
            Set.of("sim name", "alias ext", "active count", "override series", "excludes", "description");

    private final ModelLines model;
    private final Set<String> exogenous;
    private final Dataset data;
    private final Calendar calendar;
    private final Place place;

    /** The series that hold overrides. */
    final Set<String> aliases = new TreeSet<>();

    StoredScenarios(ModelLines model, Dataset data, Calendar calendar, Place place) {
        this.model = model;
        this.exogenous = model.exogenous();
        this.data = data;
        this.calendar = calendar;
        this.place = place;
    }

    /** One that cannot be honoured is left out with a warning, unless it is the baseline. */
    List<Statement> read(JsonNode object, Translated out) {
        Map<String, Statement> scenarios = new LinkedHashMap<>();
        double[] switches = Page.numbers(object.path("scenario exclusions"));
        for (int i = 1; i < object.path("scenarios").size(); i++) {
            JsonNode stored = object.path("scenarios").path(i);
            String label = stored.path("sim name").asText();
            String name = i == 1
                    ? Scenario.BASELINE
                    : Stream.iterate(
                                    FormulaReader.nameOf(label.matches("\\p{L}.*") ? label : "scenario " + label),
                                    taken -> taken + "_")
                            .filter(free -> !scenarios.containsKey(free) && !free.equals(Scenario.BASELINE))
                            .findFirst()
                            .orElseThrow();
            if ((i < switches.length && switches[i] != 0)
                    || !stored.propertyStream().map(Map.Entry::getKey).allMatch(KNOWN::contains)) {
                out.note(
                        Diagnostic.warning(
                                place,
                                "the scenario " + Wording.quote(label)
                                        + " has settings besides its overrides and exclusions, such as what it inherits, and those are not honoured"));
            }
            try {
                List<Statement.Step> steps = steps(stored);
                if (!steps.isEmpty()) {
                    scenarios.put(name, new Statement.Alternative(name, Optional.of(label), steps, Place.NOWHERE));
                }
            } catch (BadInputException fault) {
                if (i == 1) {
                    throw fault;
                }
                out.note(Diagnostic.warning(
                        place,
                        "the scenario " + Wording.quote(label) + " is left out: "
                                + fault.diagnostics().get(0).message()));
            }
        }
        if (scenarios.containsKey(Scenario.BASELINE) && scenarios.size() > 1) {
            out.note(
                    Diagnostic.warning(
                            place,
                            "here the baseline's overrides and exclusions apply in every scenario, and in EViews they need not"));
        }
        return List.copyOf(scenarios.values());
    }

    private List<Statement.Step> steps(JsonNode stored) {
        Map<String, String> overrides = new LinkedHashMap<>();
        ITEM.matcher(stored.path("override series").asText())
                .results()
                .forEach(item -> overrides.put(
                        ModelScope.nameOf(item.group(1)),
                        ModelScope.nameOf(
                                item.group(1) + stored.path("alias ext").asText())));
        List<Statement.Step> steps = new ArrayList<>();
        overrides.keySet().stream()
                .filter(exogenous::contains)
                .forEach(name -> steps.add(set(name, source(name, overrides), Optional.empty())));
        for (MatchResult item :
                ITEM.matcher(stored.path("excludes").asText()).results().toList()) {
            String name = ModelScope.nameOf(item.group(1));
            if (model.endogenous().contains(name)) {
                String source = source(name, overrides);
                Sample asked = item.group(2) == null ? Sample.of(data.span()) : calendar.sample(item.group(2), place);
                asked.filter(data.get(source)::has)
                        .ifPresent(held ->
                                held.spans().forEach(span -> steps.add(set(name, source, Optional.of(span)))));
            }
        }
        return steps;
    }

    private String source(String name, Map<String, String> overrides) {
        String source = overrides.getOrDefault(name, name);
        if (!data.has(source)) {
            throw new BadInputException(
                    place,
                    "it takes " + Wording.quote(name) + " from " + Wording.quote(source)
                            + ", which the workfile lacks");
        }
        if (!source.equals(name) && !model.endogenous().contains(source)) {
            aliases.add(source);
        }
        return source;
    }

    private static Statement.Step set(String name, String source, Optional<Span> span) {
        return new Statement.Step(
                Scenario.Kind.SET, Exprs.name(name), List.of(Exprs.name(source)), span.map(Translated::dates));
    }
}
