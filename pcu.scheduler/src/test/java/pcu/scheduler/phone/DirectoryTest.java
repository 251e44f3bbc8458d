package pcu.scheduler.phone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcu.api.Imsi;
import pcu.api.Tlli;
import pcu.scheduler.Bench;

class DirectoryTest implements Directory.Listener {
    private static final Tlli RANDOM = new Tlli(0x7800_0001);
    private static final Tlli LOCAL = new Tlli(0xc000_0002);
    private static final Tlli FOREIGN = new Tlli(0x8000_0002);
    private static final Imsi IMSI = new Imsi("001010000000001");

    private final Bench bench = new Bench();
    private final Directory directory = new Directory(bench.cell, this);
    private final List<Phone> forgotten = new ArrayList<>();

    @Override
    public void onForgotten(Phone phone) {
        forgotten.add(phone);
    }

    @Override
    public void onJoined(Phone phone) {}

    @Test
    void ofTwoRecordsOfOnePhoneTheOneHeardLastTakesOverTheFrames() {
        Phone old = directory.addressed(RANDOM, null, IMSI);
        bench.enqueue(old, 100);
        Phone fresh = directory.heard(LOCAL);
        fresh.onHeard();

        assertThat(directory.addressed(LOCAL, null, IMSI)).isSameAs(fresh);
        assertThat(fresh.queue.octets()).isEqualTo(100);
        assertThat(forgotten).containsExactly(old);
        assertThat(directory.find(IMSI)).isSameAs(fresh);
    }

    @Test
    void anyUnknownTlliInABlockThatOnlyThePhoneCanHaveSentRenamesIt() {
        Phone phone = directory.heard(LOCAL);

        assertThat(directory.recognises(phone, FOREIGN, false)).isFalse();
        assertThat(directory.recognises(phone, FOREIGN, true)).isTrue();
        assertThat(phone.identity.current()).isEqualTo(FOREIGN);
        assertThat(directory.find(LOCAL)).isSameAs(phone);
    }

    @Test
    void theTlliOfAnotherPhoneRenamesNobody() {
        Phone phone = directory.heard(LOCAL);
        directory.heard(RANDOM);

        assertThat(directory.recognises(phone, RANDOM, true)).isFalse();
    }

    @Test
    void aPhoneThatAnswersItsOldAssignmentAfterAnAccessUnderItsNewTlliIsOnePhone() {
        Phone phone = directory.addressed(RANDOM, null, IMSI);
        phone.identity.onSignalling(bench.cell.nowNanos());
        Phone access = directory.heard(LOCAL);

        assertThat(directory.recognises(phone, LOCAL, false)).isFalse();
        assertThat(directory.recognises(phone, LOCAL, true)).isTrue();
        assertThat(forgotten).containsExactly(access);
        assertThat(directory.find(LOCAL)).isSameAs(phone);
    }

    @Test
    void butNotIfTheSgsnKnowsThatTlliAsAnotherSubscribers() {
        Phone phone = directory.addressed(RANDOM, null, IMSI);
        phone.identity.onSignalling(bench.cell.nowNanos());
        directory.addressed(LOCAL, null, new Imsi("001010000000002"));

        assertThat(directory.recognises(phone, LOCAL, true)).isFalse();
    }
}
