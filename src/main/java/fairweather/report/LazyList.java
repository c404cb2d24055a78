package fairweather.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.AbstractList;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apiguardian.api.API;

/** A list whose elements are made as they are read, for results too large to hold or seldom wanted. */
@API(status = INTERNAL)
public final class LazyList<T> extends AbstractList<T> {
    private final int size;
    private final IntFunction<T> element;

    public LazyList(int size, IntFunction<T> element) {
        this.size = size;
        this.element = element;
    }

    @Override
    public T get(int index) {
        return element.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
