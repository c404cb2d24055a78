package fairweather.builder;

import static java.util.Objects.requireNonNull;

import fairweather.estimation.Evaluator;
import fairweather.series.Dataset;
import fairweather.series.Frequency;
import fairweather.series.Role;
import fairweather.series.Series;
import fairweather.series.SeriesKind;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/**
 * Weighs what kind a series is. Each kind implies a rate of growth, and is scored by how like an economy's that is and by
 * what the heading says. The scores are rough log odds.
 */
final class KindFinder {
    private static final double PLAIN_WORDS = 8;
    private static final double HINT = 3;

    /** By how much the best kind must lead one that would count other falls, give another rate of growth, or only scale a chart. */
    private static final double CLEAR_LEAD = 2;

    private static final double FAIR_LEAD = 1.3;
    private static final double SLIGHT_LEAD = 0.5;

    /** The values contradict the words if they favour another kind by this much. */
    private static final double CONTRADICTION = 7;

    /** No rate in percent stays under this, and no fraction over it. */
    private static final double LARGEST_FRACTION = 0.3;

    private static final double LARGEST_LOG = 40;

    /** A role's usual yearly growth, in percent: its size and its spread, each with how widely that varies in logs. */
    private record Usual(double size, double sizeVaries, double spread, double spreadVaries) {}

    private static final Usual OUTPUT = new Usual(2.8, 0.55, 1.9, 0.6);
    private static final Usual PRICES = new Usual(3, 0.8, 1.6, 0.9);
    private static final Usual VOLATILE = new Usual(4.5, 0.8, 4.5, 0.9);

    private final Heading heading;
    private final Series series;
    private final Shape shape;
    private final Role role;
    private final Frequency frequency;
    private final Optional<SeriesKind> outputKind;
    private final boolean rises;
    private final double persistence;
    private final double persistenceOfChanges;

    /** A file that has output in logs tends to have the rest so too. */
    KindFinder(String name, Dataset data, Role role, Optional<SeriesKind> outputKind) {
        this.heading = Heading.of(name, data);
        this.series = data.get(name);
        this.shape = new Shape(series);
        this.role = role;
        this.frequency = data.frequency();
        this.outputKind = outputKind;
        this.rises = shape.rises();
        this.persistence = shape.persistence();
        this.persistenceOfChanges = new Shape(
                        new Shape(rises && shape.isPositive() ? series.map(Math::log) : series).changes(1))
                .persistence();
    }

    Meaning find() {
        if (role.isRate()) {
            boolean fraction = !heading.says(Clues.PERCENT)
                    && Math.abs(shape.median()) < LARGEST_FRACTION
                    && shape.quantile(0.9) < 2 * LARGEST_FRACTION;
            return Meaning.sure(role, fraction ? SeriesKind.FRACTION : SeriesKind.RATE, "by its heading and its size");
        }
        if (shape.count() < SeriesProfile.FEWEST && !heading.says(Clues.CHANGE) && !heading.says(Clues.LOGGED)) {
            return Meaning.sure(role, SeriesKind.LEVEL, "for want of values to judge by");
        }
        return role == Role.OTHER ? Meaning.sure(role, kindOfAnything(), "by its heading and its values") : weighed();
    }

    /** Nothing is known of how such a series should grow, and no event rests on it. */
    private SeriesKind kindOfAnything() {
        boolean small = Math.abs(shape.median()) < LARGEST_LOG;
        if (small && (heading.says(Clues.RATE) || heading.says(Clues.CHANGE))) {
            return SeriesKind.RATE;
        }
        boolean amongLogs = outputKind
                .filter(kind -> kind.form() == SeriesKind.Form.LOGARITHM)
                .isPresent();
        if ((heading.says(Clues.LOGGED) && Math.abs(shape.median()) < 100 * LARGEST_LOG)
                || (amongLogs
                        && Math.abs(shape.trend()) > 0.75
                        && small == (outputKind.orElseThrow() == SeriesKind.LOG))) {
            return small && shape.spread() < 3 ? SeriesKind.LOG : SeriesKind.LOG100;
        }
        return SeriesKind.LEVEL;
    }

    private Meaning weighed() {
        Map<SeriesKind, Double> byValues = new EnumMap<>(SeriesKind.class);
        Arrays.stream(SeriesKind.values())
                .filter(this::isPossible)
                .forEach(kind -> byValues.put(kind, prior(kind) + fit(kind)));
        ToDoubleFunction<SeriesKind> values = kind -> requireNonNull(byValues.get(kind));
        ToDoubleFunction<SeriesKind> total = kind -> values.applyAsDouble(kind) + words(kind);
        List<SeriesKind> ranked = byValues.keySet().stream()
                .sorted(Comparator.comparingDouble(total).reversed())
                .toList();
        SeriesKind best = ranked.get(0);
        for (SeriesKind other : ranked.subList(1, ranked.size())) {
            if (total.applyAsDouble(best) - total.applyAsDouble(other) < leadNeeded(best, other)) {
                return new Meaning(
                        role, best, false, "it could also be " + other.description(), Optional.of(other), List.of());
            }
        }
        SeriesKind looksLike = Collections.max(ranked, Comparator.comparingDouble(values));
        SeriesKind saidToBe =
                ranked.stream().max(Comparator.comparingDouble(this::words)).orElseThrow();
        if (values.applyAsDouble(looksLike) - values.applyAsDouble(best) > CONTRADICTION
                && leadNeeded(best, looksLike) > 0) {
            return new Meaning(
                    role,
                    best,
                    false,
                    "its values look more like " + looksLike.description(),
                    Optional.of(looksLike),
                    List.of());
        }
        if (words(saidToBe) - words(best) >= PLAIN_WORDS) {
            return new Meaning(
                    role,
                    best,
                    false,
                    "its heading speaks of " + saidToBe.description(),
                    Optional.of(saidToBe),
                    List.of());
        }
        return Meaning.sure(
                role, best, words(best) > 0 ? "by its heading and its values" : "by its heading and how it grows");
    }

    private double leadNeeded(SeriesKind best, SeriesKind other) {
        double ratio = yearlySize(best) / yearlySize(other);
        boolean sameSize = ratio > 0.5 && ratio < 2;
        if (role == Role.PRICES) {
            return sameSize && best.isChange() == other.isChange() ? 0 : FAIR_LEAD;
        }
        boolean sameFalls = best.form() == other.form()
                || (!best.isChange() && !other.isChange() && best != SeriesKind.GAP && other != SeriesKind.GAP)
                || (isOnThePeriod(best) && isOnThePeriod(other));
        if (!sameFalls || best.unchanged() != other.unchanged()) {
            return CLEAR_LEAD;
        }
        if (sameSize) {
            return 0;
        }
        return best.isChange() ? SLIGHT_LEAD : FAIR_LEAD;
    }

    private static boolean isOnThePeriod(SeriesKind kind) {
        return kind.form() == SeriesKind.Form.PERIOD_CHANGE || kind.form() == SeriesKind.Form.ANNUAL_RATE;
    }

    private boolean isPossible(SeriesKind kind) {
        double size = Math.abs(shape.median());
        return switch (kind) {
            case LEVEL -> shape.isPositive() || !(size < LARGEST_LOG);
            case LOG -> size < LARGEST_LOG;
            case LOG100 ->
                size < 100 * LARGEST_LOG && (size > 200 || shape.quantile(0) < 1 || heading.says(Clues.LOGGED));
            case GROWTH, DLOG -> true;
            case ANNUALISED, YEARLY, FRACTION -> frequency != Frequency.ANNUAL;
            case CHAIN -> size > 50 && size < 200;
            case YEARCHAIN -> size > 50 && size < 200 && frequency != Frequency.ANNUAL;
            case GAP -> role.isOutput();
            case RATE -> false;
        };
    }

    private double prior(SeriesKind kind) {
        double likeOutput = outputKind.filter(kind::equals).isPresent() ? 2 : 0;
        // An unlabelled inflation of 3 is far more often a year's than a quarter's.
        double tooFast = role == Role.PRICES
                        && kind == SeriesKind.GROWTH
                        && frequency != Frequency.ANNUAL
                        && yearlySize(kind) > 8
                ? -1.5
                : 0;
        // A price index is near 1 or near 100, and the log of the latter is near 4.6.
        double likeALog =
                role == Role.PRICES && kind == SeriesKind.LEVEL && Math.abs(shape.quantile(1) - 5) < 1.2 ? -2.5 : 0;
        return likeOutput
                + likeALog
                + tooFast
                + switch (kind) {
                    // Few amounts stay within a narrow range of single or double figures, whereas every log does.
                    case LEVEL ->
                        shape.median() > 2
                                        && shape.quantile(1) < LARGEST_LOG
                                        && shape.quantile(1) < 2 * shape.quantile(0)
                                ? -2.5
                                : 0;
                    case ANNUALISED -> frequency == Frequency.MONTHLY ? -1.5 : -0.5;
                    case GROWTH, YEARLY, RATE -> -0.5;
                    case LOG, DLOG -> -1;
                    case CHAIN, FRACTION -> -1.5;
                    case LOG100, YEARCHAIN, GAP -> -2;
                };
    }

    /** The growth over a year that the values would mean, in percent. */
    private Shape yearly(SeriesKind kind) {
        int year = frequency.periodsPerYear();
        if (kind == SeriesKind.LEVEL) {
            return new Shape(new Shape(series.map(value -> 100 * Math.log(value))).changes(year));
        }
        if (kind.form() == SeriesKind.Form.LOGARITHM) {
            return new Shape(shape.changes(year).map(change -> kind.percentPerUnit() * change));
        }
        return new Shape(Evaluator.of(unused -> series)
                .series(new Growth(heading.name(), kind, frequency).onTheYear(), series.span()));
    }

    private double yearlySize(SeriesKind kind) {
        Shape yearly = yearly(kind);
        return Math.hypot(yearly.median(), 0.67 * yearly.spread());
    }

    private double fit(SeriesKind kind) {
        Usual usual = switch (role) {
            case OUTPUT, NOMINAL_OUTPUT, CONSUMPTION, EMPLOYMENT -> OUTPUT;
            case PRICES -> PRICES;
            default -> VOLATILE;
        };
        Shape yearly = yearly(kind);
        double spreadFit = closeness(Math.log(yearly.spread() / usual.spread) / usual.spreadVaries);
        if (kind == SeriesKind.GAP) {
            boolean centred = yearly.median() < 0.5 * yearly.spread();
            // A gap may be in fractions, which changes nothing about its sign.
            double asFraction = closeness(Math.log(100 * yearly.spread() / usual.spread) / usual.spreadVaries);
            return 1.6 * Math.max(spreadFit, asFraction) + (centred ? 0 : -5) + (rises ? -6 : 0) + smoothnessFit(kind);
        }
        double sizeFit = closeness(Math.log(yearlySize(kind) / usual.size) / usual.sizeVaries);
        boolean grows = yearly.median() > 0.15 * yearly.spread();
        boolean wrongShape = kind.isChange() ? rises : persistence < 0.8 && !rises;
        // Wherever inflation swings widely it is high, too.
        boolean swingsAboutNothing = role == Role.PRICES && !grows && yearly.spread() > 2 * usual.spread;
        return 0.8 * (sizeFit + spreadFit)
                + (swingsAboutNothing ? -4 : 0)
                + (grows || usual.equals(VOLATILE) ? 0 : -3)
                + (wrongShape ? -6 : 0)
                + smoothnessFit(kind);
    }

    /** A period's growth jumps about, so its changes reverse. Those of a level, a gap or a year's growth do not. */
    private double smoothnessFit(SeriesKind kind) {
        boolean monthly = frequency == Frequency.MONTHLY;
        if (isOnThePeriod(kind)) {
            return closeness((persistenceOfChanges + 0.38) / (frequency == Frequency.ANNUAL ? 0.3 : 0.17));
        }
        if (kind.form() == SeriesKind.Form.YEAR_CHANGE || kind == SeriesKind.GAP) {
            return closeness((persistenceOfChanges - (monthly ? 0 : 0.15))
                            / (persistenceOfChanges < 0 && frequency == Frequency.QUARTERLY ? 0.15 : 0.22))
                    - 0.3;
        }
        return closeness((persistenceOfChanges - 0.3) / 0.4) - 0.8;
    }

    /** The log density of Student's t with 6 degrees of freedom, less its peak: economies do stray far from the usual. */
    private static double closeness(double deviations) {
        return Double.isFinite(deviations) ? -3.5 * Math.log1p(deviations * deviations / 6) : -12;
    }

    private double words(SeriesKind kind) {
        boolean yearly = heading.says(Clues.YEARLY);
        boolean periodic = heading.says(Clues.PERIODIC);
        if (heading.says(Clues.GAP) && role.isOutput()) {
            return kind == SeriesKind.GAP ? 2 * PLAIN_WORDS : 0;
        }
        if (heading.says(Clues.INDEX) && (yearly || periodic)) {
            return kind == (yearly && frequency != Frequency.ANNUAL ? SeriesKind.YEARCHAIN : SeriesKind.CHAIN)
                    ? PLAIN_WORDS
                    : 0;
        }
        if (kind == SeriesKind.GAP) {
            return 0;
        }
        if (!kind.isChange()) {
            if (heading.says(Clues.CHANGE) || heading.says(Clues.TERSE_CHANGE)) {
                return 0;
            }
            if (kind == SeriesKind.LEVEL) {
                return heading.says(Clues.AMOUNT) && !heading.says(Clues.LOGGED) ? HINT : 0;
            }
            return weight(Clues.LOGGED, Clues.TERSE_LOG);
        }
        double score = weight(Clues.CHANGE, Clues.TERSE_CHANGE);
        score -= heading.says(Clues.PERCENT) && kind.percentPerUnit() != 1 ? HINT : 0;
        boolean overYear = kind.form() == SeriesKind.Form.YEAR_CHANGE;
        if (frequency == Frequency.ANNUAL) {
            return score;
        }
        if (yearly) {
            return score - (overYear ? 0 : 2 * HINT);
        }
        if (heading.says(Clues.ANNUALISED)) {
            return score - (kind == SeriesKind.ANNUALISED ? 0 : 2 * HINT);
        }
        if (periodic) {
            return score - (kind.form() == SeriesKind.Form.PERIOD_CHANGE ? 0 : overYear ? 2 * HINT : 1);
        }
        return score;
    }

    private double weight(Pattern plain, Pattern hint) {
        if (heading.says(plain)) {
            return PLAIN_WORDS;
        }
        return heading.says(hint) ? HINT : 0;
    }
}
