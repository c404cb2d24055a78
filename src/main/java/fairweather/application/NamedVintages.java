package fairweather.application;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Wording;
import fairweather.files.Location;
import fairweather.files.data.VintageFiles;
import fairweather.files.project.ModelFile;
import fairweather.language.Expr;
import fairweather.language.ModelText;
import fairweather.language.Statement;
import fairweather.series.Dataset;
import fairweather.series.Vintages;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The vintages that a model names, which are read again only when its statements about them change. */
final class NamedVintages {
    private record Request(List<Location> files, Map<String, Integer> published) {}

    private @Nullable Request request;

    private Set<String> passedOver = Set.of();
    private Map<String, Vintages> vintages = Map.of();

    /** Only those of the series that the model names, since a folder may hold hundreds. The same map comes back until something changes. */
    Map<String, Vintages> of(ModelFile file) {
        ModelText text = file.text();
        List<Map.Entry<Expr.Name, Integer>> days = text.statements(Statement.Published.class).stream()
                .flatMap(own -> own.days().stream())
                .toList();
        Request asked = new Request(
                text.statements(Statement.Revised.class).stream()
                        .flatMap(own -> own.files().stream())
                        .map(name -> file.location() instanceof Location.OnDisk
                                ? file.location().sibling(name)
                                : Location.parse(name))
                        .toList(),
                days.stream()
                        .collect(Collectors.toMap(
                                day -> day.getKey().name(), Map.Entry::getValue, (earlier, later) -> later)));
        Set<String> words = asked.files.isEmpty() ? Set.of() : text.words();
        Predicate<String> named = name -> words.contains(name)
                || IntStream.rangeClosed(1, 3).anyMatch(month -> words.contains(Dataset.nameOfMonth(name, month)));
        if (!asked.equals(request) || passedOver.stream().anyMatch(named)) {
            Set<String> others = new HashSet<>();
            vintages = VintageFiles.read(
                    asked.files,
                    name -> {
                        if (!named.test(name)) {
                            others.add(name);
                        }
                        return named.test(name);
                    },
                    asked.published);
            if (vintages.isEmpty() && !others.isEmpty()) {
                throw new BadInputException(
                        text.statements(Statement.Revised.class).get(0).place(),
                        "these are vintages of " + Wording.quotedList(new TreeSet<>(others))
                                + ", which the model does not use; give its series the same names, or remove this line");
            }
            passedOver = others;
            request = asked;
        }
        for (Map.Entry<Expr.Name, Integer> day : days) {
            if (!vintages.containsKey(day.getKey().name())) {
                throw new BadInputException(
                        day.getKey().place(),
                        "`published` names " + Wording.quote(day.getKey()) + ", but no file of `vintages` holds it");
            }
        }
        return vintages;
    }
}
