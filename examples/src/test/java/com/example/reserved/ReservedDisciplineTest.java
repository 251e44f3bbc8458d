package com.example.reserved;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import pcu.api.CodingScheme;
import pcu.api.Direction;
import pcu.api.queue.QueueDiscipline;
import pcu.contract.FakeQueueHead;
import pcu.contract.FakeSubscriber;
import pcu.contract.QueueDisciplineContract;

class ReservedDisciplineTest extends QueueDisciplineContract {
    @Override
    protected QueueDiscipline newDiscipline() {
        return new ReservedDiscipline(imsi -> imsi.digits().startsWith("26299"));
    }

    @Test
    void onlyMembersKeepALongQueue() {
        assertFalse(drops(new FakeSubscriber().withImsi("262990000000001"), 50_000));
        assertTrue(drops(new FakeSubscriber().withImsi("262010000000001"), 50_000));
        assertTrue(drops(new FakeSubscriber(), 50_000));
    }

    @Test
    void aFasterLinkMayHaveALongerQueue() {
        FakeSubscriber fast = new FakeSubscriber().withLink(Direction.DOWNLINK, 4, CodingScheme.MCS9);
        assertFalse(drops(fast, 29_600));
        assertTrue(drops(fast, 29_601));
    }

    private boolean drops(FakeSubscriber phone, int octetsBehind) {
        return newDiscipline()
                .newController()
                .shouldDrop(FakeQueueHead.data(0, 0, octetsBehind).to(phone));
    }
}
