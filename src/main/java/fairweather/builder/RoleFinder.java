package fairweather.builder;

import static java.util.Objects.requireNonNull;

import fairweather.numerics.Vectors;
import fairweather.series.Dataset;
import fairweather.series.Role;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which series of a data set have each role, from their headings, their values and the relations among them. */
final class RoleFinder {
    /** A rate of unemployment or interest is usually below this, and a count or an amount seldom is. */
    private static final double LARGEST_RATE = 40;

    private static final int CODE = 10;
    private static final int LABEL = 6;
    private static final int CONVENTION = 3;
    private static final int GUESS = 1;

    /** A heading that names no place or part is the whole of the economy in question. */
    private static final double UNQUALIFIED = 1.2;

    /** A rival for output within so many points may be the one that is wanted. */
    private static final double TOO_CLOSE = 0.45;

    private static final int MOST_SEARCHED_FOR_DEFLATOR = 60;

    private static final List<String> OUTPUT_CODES = List.of(
            "gdpr",
            "gdpc1",
            "rgdp",
            "realgdp",
            "real_gdp",
            "gdp_real",
            "gdpc96",
            "xgdp",
            "abmi",
            "yer",
            "gnpr",
            "rgnp",
            "gnpc96",
            "gnp_r");
    private static final List<Pattern> OUTPUT_AND_ITS_UNITS = List.of(
            Clues.GDP,
            Clues.USUAL_OUTPUT,
            Clues.YEARLY,
            Clues.PERIODIC,
            Clues.ANNUALISED,
            Clues.CHANGE,
            Clues.REAL,
            Clues.LOGGED,
            Clues.GAP,
            Clues.TERSE_CHANGE,
            Clues.TERSE_LOG,
            Clues.AMOUNT,
            Clues.PER_HEAD,
            Heading.clue("rate|annual|economic|total|of|en|in|at|market|prices|obs|sa|seasonally|adjusted|=|\\d+"));

    private static final Pattern NARROWER_PRICES =
            Heading.clue("core|excluding|less|ex|food|energy|producer|ppi|goods|services|investment");
    private static final Pattern COUNTRY_OUTPUT =
            Heading.clue("^(?:us|uk|ea|eu|jp) (?:l?y|output)$|^(?:l?y|output) (?:us|uk|ea|eu|jp)$");
    private static final Pattern NATIONAL = Heading.clue("[a-z]*gnp[a-z0-9]*|gross national|gva");
    private static final Set<String> UNINFORMATIVE = Set.of(
            "gross",
            "domestic",
            "product",
            "real",
            "gdp",
            "of",
            "at",
            "in",
            "market",
            "prices",
            "total",
            "sa",
            "seasonally",
            "adjusted",
            "expenditure",
            "approach");

    /** The World Bank's models put a country's code before these. */
    private static final Map<Role, String> ENDINGS = Map.of(Role.OUTPUT, "nygdpmktpkn", Role.PRICES, "neconprvtxn");

    private final Dataset data;
    private final Map<String, Heading> headings = new LinkedHashMap<>();
    private final Map<String, Role> roles = new HashMap<>();
    private final Map<String, Double> scores = new HashMap<>();

    /** Those that a relation in the data shows to be real. */
    private final Set<String> shownReal = new HashSet<>();

    RoleFinder(Dataset data) {
        this.data = data;
        data.names().forEach(name -> headings.put(name, Heading.of(name, data)));
        for (RoleClues clues : RoleClues.ALL) {
            headings.values().forEach(heading -> offer(heading.name(), clues.role(), score(heading, clues)));
        }
        for (Heading heading : headings.values()) {
            boolean nominal = heading.says(Clues.NOMINAL) && !heading.says(Clues.REAL);
            offer(heading.name(), nominal ? Role.NOMINAL_OUTPUT : Role.OUTPUT, outputScore(heading));
        }
        separateNominalFromReal();
    }

    private void offer(String name, Role role, double score) {
        if (score > scores.getOrDefault(name, 0.0)) {
            roles.put(name, role);
            scores.put(name, score);
        }
    }

    Role roleOf(String name) {
        return roles.getOrDefault(name, Role.OTHER);
    }

    /** The likeliest first. */
    List<String> candidates(Role role) {
        return data.names().stream()
                .filter(name -> roleOf(name) == role)
                .sorted(Comparator.comparingDouble(name -> -scoreOf(name)))
                .toList();
    }

    private double scoreOf(String name) {
        return scores.getOrDefault(name, 0.0);
    }

    private double score(Heading heading, RoleClues clues) {
        String name = heading.name();
        double score;
        if (clues.codes().contains(name)) {
            score = CODE - 0.01 * clues.codes().indexOf(name);
        } else if (name.endsWith(ENDINGS.getOrDefault(clues.role(), " "))) {
            score = CODE;
        } else if (heading.says(clues.unless())) {
            return 0;
        } else if (heading.says(clues.words())) {
            score = LABEL
                    + (heading.says(Clues.REAL) ? 0.5 : 0)
                    - (heading.says(Clues.ABROAD) ? 2 : 0)
                    - (clues.role() == Role.PRICES && heading.says(NARROWER_PRICES) ? 1 : 0)
                    - wordiness(heading);
        } else if (clues.vagueNames().contains(name)) {
            score = CONVENTION - 0.01 * clues.vagueNames().indexOf(name);
        } else {
            return 0;
        }
        return suits(name, clues.role(), score <= CONVENTION) ? score : 0;
    }

    /** A vague name must be borne out by the values: {@code i} is a rate or investment, and {@code p} prices or profits. */
    private boolean suits(String name, Role role, boolean vague) {
        Shape shape = new Shape(data.get(name));
        if (role.isRate()) {
            boolean likeARate = !shape.rises() && shape.quantile(0.1) > -1 && shape.persistence() > 0.7;
            boolean counted = says(name, Clues.AMOUNT) && !says(name, Clues.RATE);
            return Math.abs(shape.median()) < LARGEST_RATE && !counted && (likeARate || !vague);
        }
        if (!vague) {
            return shape.count() > 0;
        }
        if (role == Role.PRICES) {
            return shape.rises() || (name.length() > 1 && Math.abs(shape.median()) < LARGEST_RATE);
        }
        return shape.rises() || shape.median() >= LARGEST_RATE;
    }

    private double outputScore(Heading heading) {
        String name = heading.name();
        if (OUTPUT_CODES.contains(name) || name.endsWith(ENDINGS.getOrDefault(Role.OUTPUT, " "))) {
            return CODE - 0.3 * Math.max(0, OUTPUT_CODES.indexOf(name)) / OUTPUT_CODES.size();
        }
        Role other = roleOf(name);
        if (heading.says(Clues.PART_OF_GDP)
                || (scoreOf(name) > CONVENTION && (other == Role.PRICES || !heading.says(Clues.GDP)))) {
            return 0;
        }
        double score;
        if (heading.says(Clues.GDP)) {
            score = LABEL + 1;
        } else if (heading.says(Clues.ACTIVITY)) {
            score = LABEL - 1;
        } else if (heading.says(Clues.USUAL_OUTPUT) && isUnqualified(heading)) {
            score = CONVENTION + 1;
        } else if (heading.says(COUNTRY_OUTPUT) || isChangeOfGdp(heading)) {
            score = CONVENTION;
        } else if (name.equals("income") || name.equals("gap") || (name.equals("x") && !data.has("m"))) {
            return GUESS;
        } else {
            return 0;
        }
        return score
                + (heading.says(Clues.REAL) ? 2 : 0)
                + (rises(name) ? 0.6 : isUnexplained(name) ? -0.7 : 0)
                - (hasSeasons(name) ? 0.02 : 0)
                + (isUnqualified(heading) ? UNQUALIFIED : 0)
                - (heading.says(Clues.GAP) ? 1.5 : 0)
                - (heading.says(Clues.PER_HEAD) ? 0.9 : 0)
                - (heading.says(NATIONAL) ? 0.5 : 0)
                - (heading.says(Clues.ABROAD) ? 2.5 : 0)
                - wordiness(heading);
    }

    /** "Annual % change", in a file that is all about GDP. */
    private boolean isChangeOfGdp(Heading heading) {
        return heading.says(Clues.PERCENT)
                && heading.says(Clues.CHANGE)
                && isUnqualified(heading)
                && headings.values().stream().anyMatch(other -> other.says(Clues.GDP));
    }

    /** Whether it says no more than output and its units. "Output growth (%)" does; "Money growth" and "GDP, partners" do not. */
    private static boolean isUnqualified(Heading heading) {
        String rest = heading.words();
        for (Pattern clue : OUTPUT_AND_ITS_UNITS) {
            rest = clue.matcher(rest).replaceAll("");
        }
        return rest.isBlank();
    }

    /** Of two headings that say the same, the one that says less besides is the total. */
    private static double wordiness(Heading heading) {
        return Math.min(
                0.9,
                0.03
                        * heading.tokens().stream()
                                .distinct()
                                .filter(word -> !UNINFORMATIVE.contains(word))
                                .count());
    }

    private void separateNominalFromReal() {
        List<String> amounts = data.names().stream()
                .sorted(Comparator.comparingDouble(name -> -scoreOf(name)))
                .filter(name -> new Shape(data.get(name)).isAmount())
                .limit(MOST_SEARCHED_FOR_DEFLATOR)
                .toList();
        Map<String, double[]> growth = new HashMap<>();
        amounts.forEach(name -> growth.put(name, new Shape(data.get(name)).logChanges(data.span())));
        List<String> outputs = amounts.stream()
                .filter(name -> roleOf(name) == Role.OUTPUT || roleOf(name) == Role.NOMINAL_OUTPUT)
                .limit(5)
                .toList();
        for (String total : outputs) {
            double tolerance = 0.03 * Vectors.rootMeanSquare(requireNonNull(growth.get(total)));
            for (int i = 0; i < amounts.size(); i++) {
                for (String second : amounts.subList(i + 1, amounts.size())) {
                    if (isProduct(growth, total, amounts.get(i), second, tolerance)) {
                        takeAsRealAndDeflator(total, amounts.get(i), second);
                    }
                }
            }
        }
    }

    /** Whether the first's growth is the sum of the others', but for rounding. */
    private static boolean isProduct(
            Map<String, double[]> growth, String total, String first, String second, double tolerance) {
        if (total.equals(first) || total.equals(second)) {
            return false;
        }
        double[] whole = requireNonNull(growth.get(total));
        double[] one = requireNonNull(growth.get(first));
        double[] other = requireNonNull(growth.get(second));
        double squares = 0;
        int known = 0;
        for (int t = 0; t < whole.length; t++) {
            double rest = whole[t] - one[t] - other[t];
            if (Double.isFinite(rest)) {
                squares += rest * rest;
                known++;
            }
        }
        return known >= SeriesProfile.FEWEST && Math.sqrt(squares / known) < tolerance;
    }

    /** Real GDP is also GDP per head times the population, so a total that is said to be real stays so. */
    private void takeAsRealAndDeflator(String total, String first, String second) {
        if (says(total, Clues.REAL) || says(first, Clues.PER_HEAD) || says(second, Clues.PER_HEAD)) {
            return;
        }
        boolean firstIsDeflator = deflatorEvidence(first) > deflatorEvidence(second);
        String real = firstIsDeflator ? second : first;
        String deflator = firstIsDeflator ? first : second;
        if (roleOf(real) != Role.OUTPUT && roleOf(deflator) != Role.PRICES) {
            return;
        }
        roles.put(total, Role.NOMINAL_OUTPUT);
        roles.put(real, Role.OUTPUT);
        scores.merge(real, LABEL + 2.0, Math::max);
        roles.put(deflator, Role.PRICES);
        scores.merge(deflator, (double) LABEL, Math::max);
        shownReal.add(real);
    }

    /** Failing words, prices are the smoother of the two. */
    private double deflatorEvidence(String name) {
        double[] growth = Arrays.stream(new Shape(data.get(name)).logChanges(data.span()))
                .filter(Double::isFinite)
                .toArray();
        double roughness = Vectors.rootMeanSquare(IntStream.range(1, growth.length)
                .mapToDouble(i -> growth[i] - growth[i - 1])
                .toArray());
        return (roleOf(name) == Role.PRICES ? 1 : 0) - (says(name, Clues.REAL) ? 1 : 0) - roughness;
    }

    private Heading headingOf(String name) {
        return requireNonNull(headings.get(name));
    }

    private boolean says(String name, Pattern clue) {
        return headingOf(name).says(clue);
    }

    /** Whether its heading, or a relation in the data, says that it is net of prices. */
    boolean isKnownReal(String name) {
        return shownReal.contains(name) || says(name, Clues.REAL) || scoreOf(name) > CODE - 1;
    }

    /** Whether nothing but a name that could mean anything speaks for its role. */
    boolean isGuess(String name) {
        return scoreOf(name) <= GUESS;
    }

    /** Agencies put the adjustment last in a label. */
    private String subjectOf(String name) {
        return data.label(name).replaceFirst(",[^,]*$", "");
    }

    private boolean rises(String name) {
        return new Shape(data.get(name)).rises();
    }

    /** It is no level, and its heading does not say what else: a survey's forecast looks so. */
    private boolean isUnexplained(String name) {
        return !rises(name)
                && Stream.of(Clues.CHANGE, Clues.TERSE_CHANGE, Clues.GAP, Clues.INDEX, Clues.REAL)
                        .noneMatch(clue -> says(name, clue));
    }

    private boolean hasSeasons(String name) {
        return new Shape(new Shape(data.get(name)).changes(1)).hasSeasons();
    }

    /** The other series that are about as likely to be output. An unadjusted one of the same heading is not. */
    List<String> rivalsOf(String name) {
        return candidates(roleOf(name)).stream()
                .filter(other -> !other.equals(name)
                        && (scoreOf(other) > scoreOf(name) - TOO_CLOSE
                                || (isUnqualified(headingOf(other))
                                        && !isUnqualified(headingOf(name))
                                        && !isKnownReal(name)
                                        && scoreOf(other) > LABEL)))
                .filter(other -> hasSeasons(name)
                        || !hasSeasons(other)
                        || !subjectOf(name).equals(subjectOf(other)))
                .toList();
    }
}
