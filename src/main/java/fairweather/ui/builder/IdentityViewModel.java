package fairweather.ui.builder;

import static org.apiguardian.api.API.Status.INTERNAL;

import fairweather.diagnostics.BadInputException;
import fairweather.diagnostics.Place;
import fairweather.language.Expr;
import fairweather.language.Exprs;
import fairweather.language.Operator;
import fairweather.language.Statement;
import fairweather.ui.common.Setting;
import fairweather.ui.project.Opening;
import fairweather.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** An identity that is being built. */
@API(status = INTERNAL)
public final class IdentityViewModel extends RelationViewModel {
    public IdentityViewModel(Workspace workspace, Opening opening) {
        super(workspace, opening, Optional.empty(), false);
        terms.add(nextTerm());
    }

    /** A series that the data lack; empty while the left side is one that they have. */
    Setting<String> newName() {
        return Setting.of(left).part(own -> data.has(own.series()) ? "" : own.series(), (own, name) -> {
            if (!name.matches("[\\p{L}_][\\p{L}\\p{N}_]*|")) {
                throw new BadInputException("a name is one word, and starts with a letter");
            }
            return name.isEmpty() ? own.withSeries(names().get(0)) : Term.of(name.toLowerCase(Locale.ROOT));
        });
    }

    @Override
    Term nextTerm() {
        return Term.of(names().stream()
                .filter(name -> !name.equals(left.get().series())
                        && terms.get().stream().noneMatch(term -> term.series().equals(name)))
                .findFirst()
                .orElse(names().get(0)));
    }

    @Override
    List<ObservableValue<?>> settings() {
        return List.of();
    }

    /** Products and ratios bind more tightly than sums, as they do in the text. */
    @Override
    Statement statement() {
        List<Expr.Link> sum = new ArrayList<>();
        for (Term term : terms.get()) {
            if (sum.isEmpty() || term.operator().binding() == Operator.Binding.SUM) {
                sum.add(new Expr.Link(sum.isEmpty() ? Operator.ADD : term.operator(), value(term)));
            } else {
                Expr.Link last = sum.remove(sum.size() - 1);
                sum.add(new Expr.Link(last.operator(), Exprs.binary(last.operand(), term.operator(), value(term))));
            }
        }
        return new Statement.Exact(
                new Statement.Sides(Optional.empty(), value(left.get()), Exprs.sum(sum)), Place.NOWHERE);
    }
}
