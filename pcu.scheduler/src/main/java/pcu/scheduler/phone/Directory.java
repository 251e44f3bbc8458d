package pcu.scheduler.phone;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pcu.api.Imsi;
import pcu.api.Tlli;
import pcu.scheduler.cell.Cell;
import pcu.scheduler.count.EngineCounter;

/** The phones of one cell, by TLLI and by IMSI. */
public final class Directory {
    /** Hears of changes that a phone's transfer must follow. */
    public interface Listener {
        void onForgotten(Phone phone);

        /** The phone has taken over the frames of another record. */
        void onJoined(Phone phone);
    }

    /** In all cells together. */
    public static final int MAX_PHONES = 16_384;

    /** The rest is kept for phones that come by radio, so that a flood from the SGSN cannot lock them out. */
    public static final int MAX_UNHEARD_PHONES = 15_000;

    /** It stands for "unassigned" (TS 44.064 8.3), and so names no phone. */
    private static final Tlli NO_TLLI = new Tlli(-1);

    /** No network has this country code, so such an IMSI is a placeholder. */
    private static final String NO_COUNTRY = "000";

    private static final Logger LOG = LoggerFactory.getLogger("pcu.ms");

    private final Cell cell;
    private final Listener listener;
    private final NavigableSet<Phone> phones = new TreeSet<>(Comparator.comparingInt(phone -> phone.index));
    private final Map<Tlli, Phone> byTlli = new HashMap<>();
    private final Map<String, Phone> byImsi = new HashMap<>();

    public Directory(Cell cell, Listener listener) {
        this.cell = cell;
        this.listener = listener;
    }

    /** A live view, oldest first. */
    public NavigableSet<Phone> phones() {
        return Collections.unmodifiableNavigableSet(phones);
    }

    public @Nullable Phone find(Tlli tlli) {
        return byTlli.get(tlli);
    }

    public @Nullable Phone find(Imsi imsi) {
        return byImsi.get(imsi.digits());
    }

    public boolean knows(Phone phone) {
        return phones.contains(phone);
    }

    /** The phone that the SGSN means, after joining all records that it names as one; null if there is no room for it. */
    public @Nullable Phone addressed(Tlli tlli, @Nullable Tlli oldTlli, @Nullable Imsi imsi) {
        boolean placeholder = imsi != null && imsi.digits().startsWith(NO_COUNTRY);
        return tlli.equals(NO_TLLI)
                ? null
                : named(tlli, NO_TLLI.equals(oldTlli) ? null : oldTlli, placeholder ? null : imsi);
    }

    private @Nullable Phone named(Tlli tlli, @Nullable Tlli oldTlli, @Nullable Imsi imsi) {
        Phone phone = join(find(tlli), oldTlli == null ? null : find(oldTlli));
        phone = join(phone, imsi == null ? null : find(imsi));
        if (phone == null) {
            if (!hasRoom(MAX_UNHEARD_PHONES)) {
                return null;
            }
            phone = register(new Phone(cell), oldTlli == null ? tlli : oldTlli);
        }
        if (tlli.equals(phone.identity.current())) {
            phone.identity.usedBySgsn(tlli, false);
        } else {
            rename(phone, identity -> identity.usedBySgsn(tlli, oldTlli != null));
        }
        if (imsi != null && !imsi.equals(phone.identity.imsi().orElse(null))) {
            setImsi(phone, imsi);
        }
        return phone;
    }

    /** The phone that has sent this TLLI; null if there is no room for it. */
    public @Nullable Phone heard(Tlli tlli) {
        Phone phone = find(tlli);
        if (phone == null) {
            return !tlli.equals(NO_TLLI) && hasRoom(MAX_PHONES) ? register(new Phone(cell), tlli) : null;
        }
        rename(phone, identity -> identity.usedByPhone(tlli));
        return phone;
    }

    /**
     * Whether a TLLI that came in a phone's own block is its name, which changes with its P-TMSI or its routing area
     * (TS 44.060 5.5.1.8).
     *
     * @param surelyOwn whether no other phone can have sent in that block
     */
    public boolean recognises(Phone phone, Tlli tlli, boolean surelyOwn) {
        if (tlli.equals(NO_TLLI)) {
            return true;
        }
        boolean due = phone.identity.isInDoubt(cell.nowNanos()) && Identity.isLocal(tlli);
        Phone named = find(tlli);
        if (due
                && surelyOwn
                && named != null
                && named != phone
                && named.identity.imsi().isEmpty()
                && knows(phone)) {
            // It has made an access under its new TLLI, and then taken an assignment to the old one.
            merge(phone, named);
            phone.identity.onRenamed();
            rename(phone, identity -> identity.usedByPhone(tlli));
            listener.onJoined(phone);
        }
        boolean renamed = (surelyOwn || due) && named == null && knows(phone);
        if (renamed) {
            phone.identity.onRenamed();
        } else if (!phone.identity.includes(tlli)) {
            return false;
        }
        rename(phone, identity -> identity.usedByPhone(tlli));
        return true;
    }

    public void forget(Phone phone) {
        if (phones.remove(phone)) {
            listener.onForgotten(phone);
            phone.story.close(phone.sighting(false));
            unlist(phone);
            phone.identity.imsi().ifPresent(imsi -> byImsi.remove(imsi.digits(), phone));
            cell.shared.countPhones(-1);
        }
    }

    private boolean hasRoom(int limit) {
        boolean room = cell.shared.phones() < limit;
        if (!room) {
            cell.count(EngineCounter.REFUSED_PHONES);
        }
        return room;
    }

    private Phone register(Phone phone, Tlli tlli) {
        phones.add(phone);
        cell.shared.countPhones(1);
        rename(phone, identity -> identity.usedByPhone(tlli));
        return phone;
    }

    private void rename(Phone phone, Consumer<Identity> change) {
        unlist(phone);
        change.accept(phone.identity);
        phone.story.onNamed(phone.identity.current());
        byTlli.put(phone.identity.current(), phone);
        Tlli other = phone.identity.otherTlli();
        if (other != null) {
            byTlli.put(other, phone);
        }
    }

    private void unlist(Phone phone) {
        phone.identity.tlli().ifPresent(tlli -> byTlli.remove(tlli, phone));
        Tlli other = phone.identity.otherTlli();
        if (other != null) {
            byTlli.remove(other, phone);
        }
    }

    private void setImsi(Phone phone, Imsi imsi) {
        phone.identity.imsi().ifPresent(old -> byImsi.remove(old.digits(), phone));
        phone.identity.setImsi(imsi);
        phone.story.onNamed(imsi);
        byImsi.put(imsi.digits(), phone);
    }

    /** The record that was heard last has the TBFs that the phone really uses, so it takes over the other's frames. */
    private @Nullable Phone join(@Nullable Phone first, @Nullable Phone second) {
        if (first == null || second == null || first == second) {
            return first == null ? second : first;
        }
        Phone kept = second.heardNanos() > first.heardNanos() ? second : first;
        Phone other = kept == first ? second : first;
        merge(kept, other);
        if (kept == first) {
            Tlli own = kept.identity.current();
            rename(kept, identity -> {
                identity.usedByPhone(other.identity.current());
                identity.usedByPhone(own);
            });
        }
        listener.onJoined(kept);
        return kept;
    }

    private void merge(Phone kept, Phone other) {
        LOG.info("{} is the same phone as {}", kept, other.identity);
        cell.count(EngineCounter.MERGES);
        forget(other);
        kept.queue.absorb(other.queue);
        kept.radio.inherit(other.radio);
        other.identity.imsi().filter(imsi -> kept.identity.imsi().isEmpty()).ifPresent(imsi -> setImsi(kept, imsi));
    }
}
