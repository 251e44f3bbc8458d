package com.example.reserved;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import pcu.api.Direction;
import pcu.api.Imsi;
import pcu.api.Plugin;
import pcu.api.alloc.Allocation;
import pcu.api.alloc.AllocationRequest;
import pcu.api.alloc.Allocator;
import pcu.api.command.CommandProvider;
import pcu.api.command.Listing;
import pcu.api.command.Setting;
import pcu.api.metrics.Counters;
import pcu.api.metrics.MetricSink;
import pcu.api.metrics.MetricSource;

/** Keeps timeslots for members. One component is the plug-in, its settings, its counters and its Gogo command. */
@Component(
        service = {Allocator.class, CommandProvider.class, MetricSource.class, Members.class},
        property = {Plugin.NAME + "=reserved", "osgi.command.scope=reserved", "osgi.command.function=check"})
public final class ReservedAllocator implements Allocator, CommandProvider, MetricSource, Members {
    final ReservedSettings settings = new ReservedSettings();
    final Counters<ReservedCounter> counters = new Counters<>(ReservedCounter.class);
    private final Map<String, Long> requestsByPrefix = new HashMap<>();

    public ReservedAllocator() {
        settings.prefixes.onChange(() -> requestsByPrefix.keySet().retainAll(settings.prefixes.get()));
    }

    @Override
    public Optional<Allocation> allocate(AllocationRequest request) {
        Optional<String> prefix = request.imsi().flatMap(settings::prefixOf);
        if (prefix.isPresent()) {
            counters.increment(ReservedCounter.MEMBER_REQUESTS);
            requestsByPrefix.merge(prefix.get(), 1L, Long::sum);
            return new SlotChoice(request, Reservation.NONE).best();
        }
        Optional<Allocation> outside = new SlotChoice(request, settings.reservation.get()).best();
        if (outside.isPresent()) {
            return outside;
        }
        // An unknown phone may turn out to be a member, and fixed slots are not ours to take away.
        if (request.imsi().isEmpty() || hasFixedSlots(request)) {
            return new SlotChoice(request, Reservation.NONE).best();
        }
        counters.increment(ReservedCounter.REFUSED);
        return Optional.empty();
    }

    private static boolean hasFixedSlots(AllocationRequest request) {
        return !request.fixed(Direction.DOWNLINK)
                .union(request.fixed(Direction.UPLINK))
                .isEmpty();
    }

    @Override
    public boolean include(Imsi imsi) {
        return settings.prefixOf(imsi).isPresent();
    }

    /** Gogo's {@code reserved:check}. It runs on the shell's thread, which may read settings but nothing else. */
    public String check(String imsi) {
        return settings.prefixOf(new Imsi(imsi))
                .map(prefix -> "member by prefix " + prefix)
                .orElse("not a member");
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(settings.reservation, settings.prefixes);
    }

    @Override
    public List<Listing> listings() {
        return List.of(new Listing(
                "reserved",
                "IMSI prefixes that may use the kept timeslots.",
                List.of("prefix", "requests"),
                this::rows));
    }

    private List<List<Object>> rows() {
        return settings.prefixes.get().stream()
                .map(prefix -> List.<Object>of(prefix, requestsByPrefix.getOrDefault(prefix, 0L)))
                .toList();
    }

    @Override
    public void report(MetricSink sink) {
        if (sink.group("reserved", "Reserved timeslots", 0, MetricSink.Level.GLOBAL)) {
            counters.report(sink);
        }
    }

    @Override
    public void resetCounters() {
        counters.reset();
        requestsByPrefix.clear();
    }
}
