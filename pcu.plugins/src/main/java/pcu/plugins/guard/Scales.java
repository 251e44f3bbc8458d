package pcu.plugins.guard;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.Buffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Estimates the memory that some code holds. It samples large collections, and so needs little memory itself. */
final class Scales {
    private static final int MOST_OBJECTS = 8192;
    private static final int SAMPLES = 16;
    private static final int OBJECT_OCTETS = 24;

    /** An object that stands for this many like it. */
    private record Sample(Object object, double share) {}

    private final Predicate<Class<?>> isOwn;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Queue<Sample> waiting = new ArrayDeque<>();
    private double octets;

    /** @param isOwn the classes whose fields are followed; Java's collections and arrays always are */
    Scales(Predicate<Class<?>> isOwn) {
        this.isOwn = isOwn;
    }

    /** Adds an object, or the static fields of a class. */
    void add(@Nullable Object root) {
        if (root instanceof Class<?> type) {
            addFields(type, null, 1);
        } else {
            add(root, 1);
        }
    }

    long octets() {
        for (Sample next = waiting.poll(); next != null; next = waiting.poll()) {
            try {
                weigh(next.object(), next.share());
            } catch (RuntimeException changedMeanwhile) {
                // Its size has been counted.
            }
        }
        // What was cut short, such as a long chain, is no small thing.
        return (long) octets + (seen.size() >= MOST_OBJECTS ? HeapGauge.HEAVY_OCTETS : 0);
    }

    private void add(@Nullable Object object, double share) {
        if (object != null && seen.size() < MOST_OBJECTS && seen.add(object)) {
            waiting.add(new Sample(object, share));
        }
    }

    private void weigh(Object object, double share) {
        octets += share * OBJECT_OCTETS;
        if (object instanceof Object[] array) {
            sample(Arrays.asList(array), share);
        } else if (object.getClass().isArray()) {
            octets += share * Array.getLength(object) * (object instanceof byte[] ? 1 : Integer.BYTES);
        } else if (object instanceof CharSequence text) {
            octets += share * text.length();
        } else if (object instanceof Buffer buffer) {
            octets += buffer.isDirect() ? 0 : share * buffer.capacity();
        } else if (object instanceof Collection<?> items) {
            sample(items, share);
        } else if (object instanceof Map<?, ?> map) {
            sample(map.keySet(), share);
            sample(map.values(), share);
        } else if (object instanceof AtomicReference<?> reference) {
            add(reference.get(), share);
        }
        for (Class<?> type = object.getClass(); type != null && isOwn.test(type); type = type.getSuperclass()) {
            addFields(type, object, share);
        }
    }

    private void sample(Collection<?> items, double share) {
        int size = items.size();
        octets += share * size * Integer.BYTES;
        Iterator<?> rest = items.iterator();
        for (int i = 0; i < SAMPLES && rest.hasNext(); i++) {
            add(rest.next(), share * Math.max(1, (double) size / SAMPLES));
        }
    }

    private void addFields(Class<?> type, @Nullable Object owner, double share) {
        for (Field field : type.getDeclaredFields()) {
            if (!field.getType().isPrimitive()
                    && Modifier.isStatic(field.getModifiers()) == (owner == null)
                    && field.trySetAccessible()) {
                try {
                    add(field.get(owner), share);
                } catch (IllegalAccessException e) {
                    throw new LinkageError(field + " was made accessible", e);
                }
            }
        }
    }
}
