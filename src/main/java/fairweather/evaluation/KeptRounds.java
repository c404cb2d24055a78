package fairweather.evaluation;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.UniqueNames;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A project's rounds, in the order in which they were kept. Their names differ.
 *
 * @param since the name of the one to compare with, if the user has chosen
 */
@API(status = INTERNAL)
public record KeptRounds(List<Round> all, Optional<String> since) {

    public static final KeptRounds NONE = new KeptRounds(List.of(), Optional.empty());

    public KeptRounds {
        all = List.copyOf(all);
    }

    public Optional<Round> named(String name) {
        return all.stream().filter(round -> round.name().equals(name)).findFirst();
    }

    /** The round under a name that none of these has. */
    public Round distinct(Round round) {
        return round.named(
                UniqueNames.numbered(round.name(), " (%d)", name -> named(name).isPresent()));
    }

    public KeptRounds with(Round round) {
        return new KeptRounds(
                Stream.concat(all.stream(), Stream.of(distinct(round))).toList(), Optional.empty());
    }

    public KeptRounds without(String name) {
        return new KeptRounds(
                all.stream().filter(round -> !round.name().equals(name)).toList(),
                since.filter(other -> !other.equals(name)));
    }

    public KeptRounds comparingWith(Optional<String> name) {
        return new KeptRounds(all, name);
    }

    public List<Round> byDate() {
        return all.stream().sorted(Comparator.comparing(Round::date)).toList();
    }

    /** What "last time" means for a forecast: the chosen round; or the latest on earlier data; or else the latest that differs at all. */
    public Optional<Round> before(Round now) {
        List<Round> earlier = byDate().stream()
                .filter(round -> !round.date().isAfter(now.date()) && !round.repeats(now))
                .toList();
        return since.flatMap(this::named)
                .or(() ->
                        earlier.stream().filter(round -> !round.hasDataOf(now)).reduce((first, second) -> second))
                .or(() -> earlier.stream().reduce((first, second) -> second));
    }
}
