package pcu.nacc;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.command.ProtocolTimer;
import pcu.api.metrics.Counters;
import pcu.api.nacc.Neighbour;
import pcu.api.runtime.Cancellable;
import pcu.api.runtime.RadioThread;
import pcu.api.runtime.Timer;

/**
 * Answers from a cache, or else asks a peer once for all who want the same for the same target, within a time limit. A query goes on when
 * nobody waits any more, so a phone that keeps changing its mind does not multiply the queries.
 */
final class CachedQueries<K, V> {
    static final int MAX_UNDER_WAY = 256;

    private static final Logger LOG = LoggerFactory.getLogger("pcu.nacc");
    private static final Cancellable DONE = () -> {};

    private record Subject<K>(K key, Neighbour target) {}

    final Counters<QueryCounter> counters = new Counters<>(QueryCounter.class);
    final ExpiringCache<K, V> cache;

    private final Map<Subject<K>, Query> underWay = new LinkedHashMap<>();
    private final RadioThread radio;
    private final ProtocolTimer timeLimit;
    private final Function<K, String> silenceNotice;
    private boolean silenceSaid;

    CachedQueries(RadioThread radio, ProtocolTimer timeLimit, ProtocolTimer lifetime, Function<K, String> silence) {
        this.radio = radio;
        this.timeLimit = timeLimit;
        this.cache = new ExpiringCache<>(radio, lifetime);
        this.silenceNotice = silence;
    }

    /** Answers exactly once unless cancelled, now or later. Each call passes a consumer of its own. */
    Cancellable get(K key, Neighbour target, Question<V> question, Consumer<Optional<V>> answer) {
        Optional<V> cached = cache.get(key);
        if (cached.isPresent()) {
            counters.increment(QueryCounter.CACHED);
            answer.accept(cached);
            return DONE;
        }
        Subject<K> subject = new Subject<>(key, target);
        Query running = underWay.get(subject);
        if (running != null) {
            counters.increment(QueryCounter.JOINED);
            return running.join(answer);
        }
        if (underWay.size() == MAX_UNDER_WAY) {
            counters.increment(QueryCounter.REFUSED);
            answer.accept(Optional.empty());
            return DONE;
        }
        counters.increment(QueryCounter.QUERIES);
        Query query = new Query(subject, question);
        underWay.put(subject, query);
        Cancellable waiting = query.join(answer);
        query.timer.startNanos(timeLimit.nanos());
        query.ask();
        return waiting;
    }

    /** Withdraws each query under way and asks it anew. Its time limit keeps running. */
    void askAgain() {
        List.copyOf(underWay.values()).forEach(Query::ask);
    }

    /** Ends each query under way with an empty answer. */
    void abandon() {
        List.copyOf(underWay.values()).forEach(query -> query.end(Optional.empty()));
    }

    private final class Query {
        private final Subject<K> subject;
        private final K key;
        private final Question<V> question;
        private final Timer timer = radio.newTimer(this::timedOut);
        private final Set<Consumer<Optional<V>>> waiting = new LinkedHashSet<>();
        private Cancellable request = DONE;
        private boolean asking;
        private boolean ended;

        Query(Subject<K> subject, Question<V> question) {
            this.subject = subject;
            this.key = subject.key;
            this.question = question;
        }

        Cancellable join(Consumer<Optional<V>> answer) {
            waiting.add(answer);
            return () -> waiting.remove(answer);
        }

        void ask() {
            // A resolver that is set aside in mid-call causes a swap, and its fallback gets this query anyway.
            if (!asking && !ended) {
                asking = true;
                request.cancel();
                request = question.ask(this::answered);
                asking = false;
            }
        }

        private void answered(Optional<V> result) {
            request = DONE;
            if (result.isEmpty()) {
                counters.increment(QueryCounter.FAILED);
                LOG.info("The query for {} failed", key);
            } else {
                silenceSaid = false;
                if (cache.put(key, result.get())) {
                    counters.increment(QueryCounter.EVICTED);
                }
            }
            end(result);
        }

        private void timedOut() {
            counters.increment(QueryCounter.TIMEOUT);
            if (!silenceSaid) {
                silenceSaid = true;
                LOG.warn("{}", silenceNotice.apply(key));
            }
            end(Optional.empty());
        }

        void end(Optional<V> result) {
            ended = true;
            underWay.remove(subject, this);
            timer.stop();
            request.cancel();
            for (Consumer<Optional<V>> waiter : List.copyOf(waiting)) {
                if (waiting.remove(waiter)) {
                    waiter.accept(result);
                }
            }
        }
    }
}
