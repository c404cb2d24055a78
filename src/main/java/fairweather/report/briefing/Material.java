package fairweather.report.briefing;

import static java.util.Objects.requireNonNull;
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

    /** The charts and tables of a usual briefing, which keep it to four pages before its appendix, and to twelve slides. */
    static final int ROOM = 7;

    /** What each analysis after the first may take of that. */
    private static final int LATER_ROOM = 2;

    final Origin origin;
    final Map<String, Report> reports;
    final Map<String, Item> items = new LinkedHashMap<>();

    /** The forecast of the first analysis that has one, by that analysis' name. */
    final Optional<Map.Entry<String, Digest.Outlook>> lead;

    private final Map<String, Digest.Outlook> outlooks;

    /** The reports are by the names of their analyses, in order. */
    public Material(Origin origin, Map<String, Report> reports) {
        this.origin = origin;
        this.reports = reports;
        List<Map.Entry<String, Digest.Outlook>> outlooks = new ArrayList<>();
        long later = reports.keySet().stream()
                        .filter(analysis -> !isAppendix(analysis))
                        .count()
                - 1;
        double left = ROOM;
        for (Map.Entry<String, Report> entry : reports.entrySet()) {
            String analysis = entry.getKey();
            Optional<Digest.Outlook> outlook =
                    entry.getValue().digest().outlook().get();
            outlook.ifPresent(own -> outlooks.add(Map.entry(analysis, own)));
            double room = items.isEmpty() ? Math.max(ROOM - 3, ROOM - LATER_ROOM * later) : Math.min(left, LATER_ROOM);
            for (Item item : Item.of(
                    analysis, entry.getValue(), outlook, isAppendix(analysis) ? Double.POSITIVE_INFINITY : room)) {
                items.put(item.id(), item);
                left -= item.usual() && !isAppendix(analysis) ? item.size() : 0;
            }
        }
        this.outlooks = outlooks.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        this.lead = outlooks.stream().findFirst();
    }

    /** The estimates are an appendix, unless they are all that there is. */
    boolean isAppendix(String analysis) {
        return analysis.equals("estimates") && reports.size() > 1;
    }

    /** What an item shows, or else just its title. */
    String point(Item item) {
        return Optional.ofNullable(outlooks.get(item.analysis()))
                .flatMap(outlook -> item.in(outlook.points()))
                .or(() -> item.in(
                        requireNonNull(reports.get(item.analysis())).digest().points()))
                .orElse(item.title());
    }

    Optional<String> comment(Item item) {
        return Optional.ofNullable(outlooks.get(item.analysis())).flatMap(outlook -> item.in(outlook.texts()));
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
