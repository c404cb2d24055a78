package fairweather.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A list that is made, whole and once, when it is first read. */
@API(status = INTERNAL)
public final class DeferredList<T> extends AbstractList<T> {
    private final Supplier<List<T>> maker;
    private @Nullable List<T> made;

    public DeferredList(Supplier<List<T>> maker) {
        this.maker = maker;
    }

    private synchronized List<T> made() {
        if (made == null) {
            made = maker.get();
        }
        return made;
    }

    @Override
    public T get(int index) {
        return made().get(index);
    }

    @Override
    public int size() {
        return made().size();
    }
}
