package fairweather.builder;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.ProblemException;
import fairweather.diagnostics.Wording;
import fairweather.estimation.EstimatedModel;
import fairweather.estimation.Estimation;
import fairweather.language.ModelText;
import fairweather.language.VarBlock;
import fairweather.series.Correlations;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Series;
import fairweather.series.Span;
import fairweather.simulation.Forecast;
import fairweather.simulation.ForecastSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Proposes a VAR for the series that the user has chosen, and makes sure that it can be estimated and solved. */
@API(status = INTERNAL)
public final class Proposer {
    private static final int FEWEST_OBSERVATIONS = 8;
    private static final int OBSERVATIONS_FOR_A_LAG = 12;

    /** Past so many lagged terms in an equation, a backtest gets slow and the forecasts no better. */
    private static final int USUAL_TERMS = 48;

    private final Catalogue catalogue;
    private final Dataset data;
    private final Choices choices;
    private final List<Member> members = new ArrayList<>();
    private final Map<String, Proposal.Part> parts = new LinkedHashMap<>();

    private Proposer(Catalogue catalogue, Choices choices) {
        this.catalogue = catalogue;
        this.data = catalogue.data();
        this.choices = choices;
        Stream.concat(
                        choices.output().or(() -> catalogue.likeliestOutput(choices.series())).stream(),
                        choices.series().stream())
                .distinct()
                .map(name -> catalogue.profile(name, choices))
                .forEach(this::admit);
    }

    /** The writer of the model that these choices give. */
    static VarWriter writer(Catalogue catalogue, Choices choices) {
        return new VarWriter(new Proposer(catalogue, choices).members, catalogue.data(), List.of());
    }

    /** The heading is the statements that the model starts with: its title, and any data files. */
    public static Proposal propose(Catalogue catalogue, Choices choices, List<String> heading) {
        return new Proposer(catalogue, choices).proposal(heading);
    }

    private void admit(SeriesProfile profile) {
        SeriesProfile.Advice advice = profile.advice();
        Transformation wanted = choices.transformations().getOrDefault(profile.name, advice.transformation());
        boolean noLog = profile.lacksLogFor(wanted);
        Transformation used =
                !noLog ? wanted : wanted == Transformation.GROWTH ? Transformation.CHANGE : Transformation.LEVEL;
        Series values = profile.transformed(used);
        Optional<String> defect = profile.defect()
                .or(() -> members.stream()
                        .filter(other -> Math.abs(Correlations.of(
                                        other.profile()
                                                .transformed(other.transformation())
                                                .values(data.span()),
                                        values.values(data.span())))
                                > 0.99999)
                        .findFirst()
                        .map(other -> "it repeats " + Wording.quote(other.name())));
        String reason = noLog
                ? "It is not always positive, so it has no log; " + used.label().toLowerCase(Locale.ROOT) + " is used"
                : used == advice.transformation() ? Wording.capitalised(advice.reason()) : "As you chose";
        Member member = new Member(profile, used);
        parts.put(
                profile.name,
                new Proposal.Part(
                        profile.name,
                        member.description(),
                        profile.meaning,
                        profile.isSeasonal(),
                        used,
                        values,
                        defect.isEmpty(),
                        defect.map(why -> "Left out, since " + why + ".")
                                .orElse(reason + "." + (profile.isSeasonal() ? " It has seasons." : ""))));
        if (defect.isEmpty()) {
            members.add(member);
        }
    }

    private Proposal proposal(List<String> heading) {
        Optional<Proposal.Part> output = parts.values().stream().findFirst();
        if (output.filter(Proposal.Part::included).isEmpty()) {
            return withoutOutput(output);
        }
        VarWriter writer = new VarWriter(members, data, heading);
        parts.replaceAll((name, part) -> writer.baseOf(name)
                .map(base -> new Proposal.Part(
                        name,
                        part.label(),
                        part.meaning(),
                        part.seasonal(),
                        part.transformation(),
                        Series.of(
                                data.span(),
                                period -> part.values().get(period)
                                        - data.get(base).get(period)),
                        true,
                        "It enters as its spread over " + Wording.quote(base) + ", which tends to lead output."))
                .orElse(part));
        int usual = byMonth(writer).isPresent() ? NowcastWriter.USUAL_LAGS : usualLags();
        // A gap near the end may leave room for a few lags but not for all.
        for (int lags = choices.lags().orElse(usual); ; lags--) {
            try {
                return new Proposal(
                        choices,
                        List.copyOf(parts.values()),
                        Optional.of(draft(writer, heading, lags, usual)),
                        Optional.empty(),
                        Doubts.about(members, catalogue, choices));
            } catch (ProblemException problem) {
                if (lags == 1 || choices.lags().isPresent()) {
                    return blocked(problem.diagnostics().get(0).message(), waysOn());
                }
            }
        }
    }

    private Proposal withoutOutput(Optional<Proposal.Part> output) {
        List<String> usual = catalogue.handful(Optional.empty());
        return blocked(
                usual.isEmpty()
                        ? "no series here can be modelled"
                                + catalogue.data().names().stream()
                                        .findFirst()
                                        .flatMap(name -> catalogue
                                                .profile(name)
                                                .defect()
                                                .map(defect -> ": " + Wording.quote(name) + " cannot, since " + defect))
                                        .orElse("")
                        : output.map(part -> Wording.quote(part.name()) + " cannot be output: "
                                        + part.reason().replaceFirst("^Left out, since (.*)\\.$", "$1"))
                                .orElse("a model needs at least one series"),
                usual.isEmpty() ? Map.of() : Map.of("Use " + Wording.list(usual), Choices.of(usual, Optional.empty())));
    }

    private Proposal blocked(String message, Map<String, Choices> waysOn) {
        return new Proposal(
                choices,
                List.copyOf(parts.values()),
                Optional.empty(),
                Optional.of(new Proposal.Obstacle(message, waysOn)),
                List.of());
    }

    private Map<String, Choices> waysOn() {
        Map<String, Choices> ways = new LinkedHashMap<>();
        if (choices.byMonth()) {
            ways.put("Use whole quarters", choices.withByMonth(false));
        }
        choices.lags().ifPresent(unused -> ways.put("Use the proposed lags", choices.withLags(Optional.empty())));
        choices.from().ifPresent(unused -> ways.put("Use the whole sample", choices.withFrom(Optional.empty())));
        members.stream()
                .skip(1)
                .max(Comparator.comparingInt(member -> complete(members.stream()
                                .filter(other -> !other.equals(member))
                                .toList())
                        .size()))
                .ifPresent(member -> ways.put("Leave out " + member.name(), choices.including(member.name(), false)));
        if (ways.isEmpty()) {
            catalogue
                    .likeliestOutput(data.names().stream()
                            .filter(name -> !name.equals(members.get(0).name()))
                            .toList())
                    .ifPresent(other -> ways.put(
                            "Model " + other + " instead",
                            Choices.of(catalogue.handful(Optional.of(other)), Optional.of(other))));
        }
        return ways;
    }

    /** The periods in which each of these has a value as it enters. */
    private List<Period> complete(List<Member> some) {
        List<Series> values = some.stream()
                .map(member -> requireNonNull(parts.get(member.name())).values())
                .toList();
        return data.span().periods().stream()
                .filter(period -> values.stream().allMatch(own -> Double.isFinite(own.get(period))))
                .toList();
    }

    private int usualLags() {
        int room =
                Math.min(complete(members).size() / OBSERVATIONS_FOR_A_LAG, Math.max(4, USUAL_TERMS / members.size()));
        return Math.max(1, Math.min(VarBlock.usualLags(data.frequency()), room));
    }

    private Optional<NowcastWriter> byMonth(VarWriter writer) {
        return Optional.of(new NowcastWriter(members, data, writer))
                .filter(own -> choices.byMonth() && own.isPossible());
    }

    private Proposal.Draft draftByMonth(
            NowcastWriter nowcast, VarWriter writer, List<String> heading, int lags, List<Period> usable) {
        String text = nowcast.text(heading, lags, usable.get(0), choices.keepOutliers());
        EstimatedModel estimated = estimate(text);
        Span window =
                Forecast.forSimulation(estimated, ForecastSettings.DEFAULT).window();
        Sample sample = estimated.errorSample();
        List<Span> outliers = sample.hull().periods().stream()
                .filter(period -> usable.contains(period) && !sample.contains(period))
                .map(period -> Span.of(period, 1))
                .toList();
        return new Proposal.Draft(
                text,
                lags,
                sample,
                outliers,
                List.of(
                        "A VAR with " + Wording.count(lags, "lag")
                                + " forecasts the months, and an equation turns them into output.",
                        NowcastWriter.PURPOSE,
                        sampleReason(sample, usable),
                        "The forecast covers " + window.label() + "."),
                estimated.model().events(),
                nowcast.indicator(),
                writer.questions.glances(),
                true);
    }

    private Proposal.Draft draft(VarWriter writer, List<String> heading, int lags, int usual) {
        Set<Period> complete = new HashSet<>(complete(members));
        choices.from().ifPresent(first -> Span.of(first, 1).requireFrequency(data.frequency()));
        List<Period> usable = data.span().periods().stream()
                .filter(period -> choices.from().filter(period::isBefore).isEmpty()
                        && complete.containsAll(
                                Span.of(period, 1).reachingBack(lags).periods()))
                .toList();
        int needed = FEWEST_OBSERVATIONS
                + (writer.seasonal().isEmpty() ? 0 : data.frequency().periodsPerYear());
        if (usable.size() < needed) {
            throw new BadInputException("with %s, %s only %s, and a model needs %s"
                    .formatted(
                            Wording.count(lags, "lag"),
                            members.size() == 1 ? Wording.quote(members.get(0).name()) + " has" : "these series share",
                            Wording.count(usable.size(), "observation"),
                            needed));
        }
        Optional<NowcastWriter> nowcast = byMonth(writer);
        if (nowcast.isPresent()) {
            return draftByMonth(nowcast.get(), writer, heading, lags, usable);
        }
        Sample whole = Sample.of(Span.from(usable.get(0)));
        Upheavals upheavals = new Upheavals(writer, lags, whole, usable, data);
        List<Span> outliers = upheavals.find();
        List<Span> leftOut = choices.keepOutliers() ? List.of() : outliers;
        String text = choices.sample()
                .flatMap(old -> old.without(
                        new Span(data.span().first().plus(-1), usable.get(0).plus(-1))))
                .map(old -> writer.text(lags, old, List.of()))
                .orElseGet(() -> upheavals.textWithout(leftOut));
        EstimatedModel estimated = estimate(text);
        Span window =
                Forecast.forSimulation(estimated, ForecastSettings.DEFAULT).window();
        Sample sample = estimated.errorSample();
        return new Proposal.Draft(
                text,
                lags,
                sample,
                outliers,
                Stream.of(
                                lagReason(lags, usual),
                                sampleReason(sample, usable),
                                choices.sample().isPresent() ? "" : upheavals.reason(outliers, choices.keepOutliers()),
                                seasonReason(writer),
                                windowReason(window))
                        .filter(reason -> !reason.isEmpty())
                        .toList(),
                estimated.model().events(),
                writer.indicator(),
                writer.questions.glances(),
                new NowcastWriter(members, data, writer).isPossible());
    }

    private EstimatedModel estimate(String text) {
        return Estimation.run(ModelText.parse("", text).check(data), data);
    }

    private String lagReason(int lags, int usual) {
        int year = VarBlock.usualLags(data.frequency());
        String why = choices.lags().isPresent() && lags != usual
                ? "as you chose"
                : lags < usual
                        ? "since gaps in the data allow no more"
                        : lags == year
                                ? (data.frequency() == Frequency.ANNUAL
                                        ? "which lets a series cycle"
                                        : "a year's worth")
                                : "since more would be too many for these series and observations";
        return Wording.count(lags, "lag") + ", " + why + ".";
    }

    private String sampleReason(Sample sample, List<Period> usable) {
        Member latest = Collections.max(
                members,
                Comparator.comparing(member -> member.profile().observed().first()));
        boolean late = choices.from().isEmpty()
                && latest.profile()
                                .observed()
                                .first()
                                .since(members.get(0).profile().observed().first())
                        > data.frequency().periodsPerYear();
        int lost = sample.hull().length()
                - (int) usable.stream().filter(sample.hull()::contains).count();
        return "%s over %s%s."
                        .formatted(
                                Wording.count(sample.size(), "observation"),
                                sample.hull().label(),
                                late ? ", from where " + Wording.quote(latest.name()) + " starts" : "")
                + (lost == 0 ? "" : " Gaps in the data cost " + lost + ".");
    }

    private static String seasonReason(VarWriter writer) {
        return ((writer.adjustsOutput() ? "Output's growth is taken net of its usual seasons. " : "")
                        + (writer.seasonal().isEmpty()
                                ? ""
                                : "Seasonal terms are added, for " + Wording.quotedList(writer.seasonal()) + "."))
                .strip();
    }

    private String windowReason(Span window) {
        List<String> slowest = members.stream()
                .filter(member -> member.profile().observed().last().isBefore(window.first()))
                .map(Member::name)
                .toList();
        return "The forecast covers " + window.label()
                + (slowest.size() < members.size() && !slowest.isEmpty()
                        ? ", since the data of " + Wording.quotedList(slowest) + " end before the rest."
                        : ".");
    }
}
