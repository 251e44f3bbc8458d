package pcu.scheduler.view;

import java.util.Collections;
import java.util.NavigableSet;
import java.util.function.Consumer;
import pcu.api.runtime.Slices;
import pcu.scheduler.phone.Phone;

/** Visits the phones of a cell a few at a time. Even a copy of the references to all would take a millisecond. */
final class PhoneCursor implements Slices {
    private final Consumer<Phone> visit;
    private NavigableSet<Phone> rest;

    /** Phones that come later are left out, so that it ends during a flood too. */
    PhoneCursor(NavigableSet<Phone> phones, Consumer<Phone> visit) {
        this.visit = visit;
        rest = phones.isEmpty() ? Collections.emptyNavigableSet() : phones.headSet(phones.last(), true);
    }

    @Override
    public boolean next() {
        int visited = 0;
        for (Phone phone : rest) {
            if (visited++ == ITEMS) {
                rest = rest.tailSet(phone, true);
                return true;
            }
            visit.accept(phone);
        }
        return false;
    }
}
