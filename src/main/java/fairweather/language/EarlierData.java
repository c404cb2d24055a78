package fairweather.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.series.Period;
import fairweather.series.Span;
import java.util.List;
import org.apiguardian.api.API;

/** Fits a model to data that end earlier than it expects: its samples end with them, and its window follows them. */
@API(status = INTERNAL)
public final class EarlierData {
    private EarlierData() {}

    /** The period is the first that the data cannot hold in full. */
    public static ModelText fit(ModelText text, Period open) {
        return text.mapping(statement -> {
            if (statement instanceof Statement.DefaultSample own) {
                return new Statement.DefaultSample(opened(own.spans(), open), own.place());
            } else if (statement instanceof Statement.ErrorSample own) {
                return new Statement.ErrorSample(opened(own.spans(), open), own.place(), own.historical());
            } else if (statement instanceof Statement.Window own
                    && !own.span().span().isOpen()) {
                return new Statement.Horizon(own.span().span().length(), own.place());
            } else if (statement instanceof Statement.Var own) {
                return new Statement.Var(
                        own.items(),
                        own.lags(),
                        own.prior(),
                        own.tightness(),
                        own.regressors(),
                        opened(own.sample(), open),
                        own.place(),
                        own.monthly(),
                        own.order());
            } else if (statement instanceof Statement.Stochastic own) {
                return new Statement.Stochastic(
                        own.sides(),
                        own.coefficients(),
                        own.regressors(),
                        own.autoregressiveOrder(),
                        opened(own.sample(), open),
                        own.instruments(),
                        own.method(),
                        own.then(),
                        own.place(),
                        own.restrictions(),
                        own.given(),
                        own.independent());
            }
            return statement;
        });
    }

    /** A sample that lies wholly later, or is of another frequency, is left for the check to refuse. */
    private static List<Expr.Dates> opened(List<Expr.Dates> spans, Period open) {
        List<Expr.Dates> begun = spans.stream()
                .filter(dates -> dates.span().frequency() == open.frequency()
                        && dates.span().first().isBefore(open))
                .map(dates -> dates.span().last().isBefore(open.plus(-1))
                        ? dates
                        : new Expr.Dates(Span.from(dates.span().first()), dates.place()))
                .toList();
        return begun.isEmpty() ? spans : begun;
    }
}
