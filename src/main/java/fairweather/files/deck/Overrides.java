package fairweather.files.deck;

import fairweather.diagnostics.Place;
import fairweather.numerics.Vectors;
import fairweather.series.Period;
import fairweather.series.Sample;
import fairweather.series.Span;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What a deck does to its equations in a solution: holding their variables, and adding to them. */
final class Overrides {
    /** Those of one equation, with a value for each period of the space. */
    final class Own {
        private final BitSet held = new BitSet();
        private final double[] addFactors = new double[memory.space().length()];
        private final double[] residuals = new double[memory.space().length()];
        boolean dropped;
        /** The latest command that held it. */
        Place place = Place.NOWHERE;

        boolean isHeld(Period period) {
            return held.get(offset(period));
        }

        List<Span> held() {
            return held.isEmpty() ? List.of() : spans(this::isHeld);
        }

        /** The add factor and the residual together. */
        double added(Period period) {
            return addFactors[offset(period)] + residuals[offset(period)];
        }

        List<Span> adjusted() {
            return spans(period -> added(period) != 0);
        }
    }

    private final Memory memory;
    private final Equations equations;
    private final Map<Integer, Own> byEquation = new HashMap<>();

    Overrides(Memory memory, Equations equations) {
        this.memory = memory;
        this.equations = equations;
    }

    Optional<Own> find(int number) {
        return Optional.ofNullable(byEquation.get(number));
    }

    boolean isDropped(int number) {
        return find(number).filter(own -> own.dropped).isPresent();
    }

    boolean hasResiduals(Period period) {
        return byEquation.values().stream().anyMatch(own -> own.residuals[offset(period)] != 0);
    }

    private Own of(int number) {
        return byEquation.computeIfAbsent(number, unused -> new Own());
    }

    private int offset(Period period) {
        return period.since(memory.space().first());
    }

    private List<Span> spans(Predicate<Period> test) {
        return Sample.of(memory.space()).filter(test).map(Sample::spans).orElse(List.of());
    }

    /** EXOGENOUS and ENDOGENOUS. Each acts on the sample alone, but brings back an equation that was dropped. */
    void hold(Command command) {
        Command.Option variable = command.required("VARIABLE");
        Own own = of(equations.numberOf(variable));
        boolean holds = command.name().equals("EXOGENOUS");
        own.dropped = command.has("DROP");
        own.place = holds ? variable.place() : own.place;
        if (!own.dropped) {
            own.held.set(offset(memory.sample().first()), offset(memory.sample().last()) + 1, holds);
        }
    }

    /** ADDFACT, which replaces any earlier one over the sample. */
    void addFactors(Command command, DeckText text) {
        Own own = of(equations.numberOf(command.required("VARIABLE")));
        double[] values = Lists.numbers(memory.sample().length(), command, text);
        System.arraycopy(values, 0, own.addFactors, offset(memory.sample().first()), values.length);
    }

    /** CREATEU: what each equation misses by, after its add factors, wherever the data tell. */
    void createResiduals(Command command) {
        Span sample = memory.sample();
        int first = offset(sample.first());
        equations.specifications.headMap(limit(command), true).forEach((number, specification) -> {
            if (isDropped(number) || equations.isEmpty(specification)) {
                return;
            }
            double[] errors =
                    memory.get(specification.dependent().orElseThrow().name()).values(sample);
            for (Est.Weighted one : equations.estimate(number, command.place()).prediction()) {
                if (one.weight() != 0) {
                    Vectors.addScaled(
                            errors,
                            -one.weight(),
                            memory.get(one.term().name())
                                    .values(sample.shifted(-one.term().lag())));
                }
            }
            Own own = of(number);
            for (int i = 0; i < errors.length; i++) {
                own.residuals[first + i] =
                        Double.isNaN(errors[i]) ? own.residuals[first + i] : errors[i] - own.addFactors[first + i];
            }
            double mean = command.has("ZEROMEAN")
                    ? Arrays.stream(own.residuals, first, first + errors.length)
                            .average()
                            .orElseThrow()
                    : 0;
            IntStream.range(first, first + errors.length).forEach(i -> own.residuals[i] -= mean);
        });
    }

    /** ZEROU, and the commands that leave the residuals at zero when they have done with them. */
    void zeroResiduals(Command command) {
        int limit = limit(command);
        byEquation.forEach((number, own) -> {
            if (number <= limit) {
                Arrays.fill(
                        own.residuals,
                        offset(memory.sample().first()),
                        offset(memory.sample().last()) + 1,
                        0);
            }
        });
    }

    private static int limit(Command command) {
        int limit = (int) command.number("LIMIT", 0);
        return limit > 0 ? limit : Integer.MAX_VALUE;
    }
}
