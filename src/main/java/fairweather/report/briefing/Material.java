package fairweather.report.briefing;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.Diagnostic;
import fairweather.report.Digest;
import fairweather.report.Report;
import fairweather.report.design.Composition;
import fairweather.report.design.Design;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The results that a briefing is made from. Making it takes a moment, and each briefing from it none. */
@API(status = INTERNAL)
public final class Material {
    /**
     * Where the results came from.
     *
     * @param data a line for each file
     * @param model its text; may be empty
     * @param notices what the reader must know first, such as that an analysis could not be run
     */
    public record Origin(String title, List<String> data, String model, List<Diagnostic> notices) {}

    final Origin origin;
    final Map<String, Report> reports;
    final Map<String, Item> items = new LinkedHashMap<>();

    /** The forecast of the first analysis that has one, by that analysis' name. */
    final Optional<Map.Entry<String, Digest.Outlook>> lead;

    /** The reports are by the names of their analyses, in order. */
    public Material(Origin origin, Map<String, Report> reports) {
        this.origin = origin;
        this.reports = reports;
        List<Map.Entry<String, Digest.Outlook>> outlooks = new ArrayList<>();
        reports.forEach((analysis, report) -> {
            Optional<Digest.Outlook> outlook = report.digest().outlook().get();
            outlook.ifPresent(own -> outlooks.add(Map.entry(analysis, own)));
            Item.of(analysis, report, outlook).forEach(item -> items.put(item.id(), item));
        });
        this.lead = outlooks.stream().findFirst();
    }

    public Optional<Item> item(String id) {
        return Optional.ofNullable(items.get(id));
    }

    /** The composition's parts, and each item that it does not know after the others of its analysis. A part whose item has gone keeps its place, in case that returns. */
    public List<Composition.Part> parts(Composition composition) {
        List<Composition.Part> parts = new ArrayList<>(composition.parts());
        Set<String> known = parts.stream().map(Composition.Part::item).collect(Collectors.toSet());
        items.values().stream()
                .filter(item -> !known.contains(item.id()))
                .forEach(item -> parts.add(
                        IntStream.range(0, parts.size())
                                        .filter(i -> parts.get(i).item().startsWith(item.analysis() + "/"))
                                        .max()
                                        .orElse(parts.size() - 1)
                                + 1,
                        new Composition.Part(item.id(), "", item.usual())));
        return parts;
    }

    public Briefing briefing(Design design) {
        return new Composer(this, design).briefing();
    }
}
