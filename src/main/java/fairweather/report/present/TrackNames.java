package fairweather.report.present;

import fairweather.diagnostics.Wording;
import fairweather.evaluation.Autoregression;
import fairweather.evaluation.EventRecord;
import fairweather.evaluation.Track;
import fairweather.evaluation.TrackRecord;
import fairweather.report.Table;
import fairweather.simulation.Sources;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a reader calls each contender. Scripts know them by short names, such as {@code uc} and {@code ar}. */
final class TrackNames {
    private static final int LONGEST_TITLE = 32;

    private final TrackRecord record;
    private final EventRecord event;
    private final List<Track> distinct;

    TrackNames(TrackRecord record, EventRecord event) {
        this.record = record;
        this.event = event;
        this.distinct = event.distinctModels();
    }

    /** "US economy", with Fair's letters if it competes with several sets of sources. */
    String of(Track track) {
        Optional<Sources> sources = sources(event, track);
        if (sources.isPresent()) {
            boolean alone = distinct.stream()
                            .filter(other -> sources(event, other).isPresent())
                            .count()
                    == 1;
            return modelName() + (alone && isDistinct(track) ? "" : " (" + sources.get() + ")");
        }
        String own = withoutEvent(event, track);
        return switch (track.setup().kind()) {
            case PROBIT, POOL, CONSTANT -> Wording.capitalised(own);
            case AUTOREGRESSION -> "Autoregression";
            case MODEL, RIVAL -> own.equals(Autoregression.NAME) ? "Autoregression" : own;
        };
    }

    /** By name, since a contest cuts its tracks to the windows that they share. */
    private boolean isDistinct(Track track) {
        return distinct.stream().anyMatch(other -> other.model().equals(track.model()));
    }

    /** With what it knew of the future. */
    String inLegend(Track track) {
        return of(track) + (track.conditional() ? ", conditional" : "");
    }

    String inSentence(Track track) {
        String name = of(track);
        if (track.setup().kind() == Track.Kind.MODEL || track.setup().kind() == Track.Kind.RIVAL) {
            return "“" + name + "”"
                    + (track.setup().predictsExogenous() ? ", with the exogenous series predicted," : "");
        }
        return "the " + name.toLowerCase(Locale.ROOT);
    }

    /** Those that the model draws, or that a column of a file is named for, as in Fair's table 3.4. */
    static Optional<Sources> sources(EventRecord event, Track track) {
        String own = withoutEvent(event, track);
        if (!own.equals(track.model()) && Set.of("u", "uc", "uce").contains(own)) {
            return Optional.of(Sources.parse(own));
        }
        return track.setup().sources();
    }

    /** A file's column for the event A may be named {@code A_survey}. */
    private static String withoutEvent(EventRecord event, Track track) {
        return track.model().replaceFirst("(?i)^" + Pattern.quote(event.name()) + "_(?=.)", "");
    }

    /** Its title, less any subtitle. */
    private String modelName() {
        String title = record.title().replaceFirst("(: |, | \\().*", "");
        return record.detail().isPresent() && title.length() <= LONGEST_TITLE ? title : "The model";
    }

    /** The table, with these names for its readers, and without the sets of sources that only repeat another. */
    Table plain(Table table) {
        Map<String, String> names = new HashMap<>(Map.of("Shrunk", "QPS if blended"));
        Set<String> copies = new HashSet<>();
        for (Track track : event.tracks()) {
            names.put(track.model(), of(track));
            names.put(track.model() + " (conditional)", inLegend(track));
            if (track.setup().sources().isPresent() && !isDistinct(track)) {
                copies.add(track.model());
            }
        }
        return table.readAs(names, copies);
    }
}
