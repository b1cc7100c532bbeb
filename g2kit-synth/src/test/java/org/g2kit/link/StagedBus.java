package org.g2kit.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.g2kit.device.SynthException;

/** A bus whose device sends packets as USB does: a read ends when it is full, or with a packet that is not. */
final class StagedBus implements UsbBus {
    static final int OUT = 0x03;
    static final int INTERRUPT = 0x81;
    static final int BULK = 0x82;

    final List<UsbDevice> attached = new ArrayList<>(List.of(new UsbDevice(0x0FFC, 2, 1, 7, "2")));

    /** All that is done to the device but for reading and writing. On macOS each of these clears a halt. */
    final List<String> calls = new CopyOnWriteArrayList<>();

    final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    final List<Integer> bulkSizes = new CopyOnWriteArrayList<>();
    volatile int listingStatus;
    volatile int claimStatus;
    volatile int submitStatus;
    volatile boolean exists = true;
    volatile Runnable beforeCancel = () -> {};
    volatile Consumer<byte[]> onWrite = frame -> {};

    private final Map<Integer, Pending> pending = new HashMap<>();
    private final Map<Integer, Deque<byte[]>> unsent = Map.of(INTERRUPT, new ArrayDeque<>(), BULK, new ArrayDeque<>());
    private final Deque<Result> writeResults = new ArrayDeque<>();
    private final Deque<Runnable> finished = new ArrayDeque<>();
    private final Semaphore events = new Semaphore(0);

    private static final class Pending {
        byte[] data;
        Consumer<Result> done;
        int count;
    }

    /** Queues a packet on the interrupt pipe, or a long message with the two empty packets that come before it. */
    synchronized void send(int endpoint, byte[] data) {
        if (endpoint == BULK) {
            unsent.get(BULK).addAll(List.of(new byte[0], new byte[0]));
        }
        for (int from = 0; from < data.length; from += 64) {
            unsent.get(endpoint).add(Arrays.copyOfRange(data, from, Math.min(data.length, from + 64)));
        }
        deliver(endpoint);
    }

    synchronized boolean hasUnsent(int endpoint) {
        return !unsent.get(endpoint).isEmpty();
    }

    synchronized void nextWrite(int status, int count) {
        writeResults.add(new Result(status, count));
    }

    synchronized void failRead(int endpoint, int status) throws InterruptedException {
        awaitRead(endpoint);
        finish(endpoint, status);
    }

    void awaitRead(int endpoint) throws InterruptedException {
        await(() -> pending.containsKey(endpoint));
    }

    synchronized void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            wait();
        }
    }

    private void deliver(int endpoint) {
        while (pending.containsKey(endpoint) && hasUnsent(endpoint)) {
            Pending read = pending.get(endpoint);
            byte[] packet = unsent.get(endpoint).remove();
            if (packet.length > read.data.length - read.count) {
                finish(endpoint, OVERFLOW);
            } else {
                System.arraycopy(packet, 0, read.data, read.count, packet.length);
                read.count += packet.length;
                if (packet.length < 64 || read.count == read.data.length) {
                    finish(endpoint, SUCCESS);
                }
            }
        }
        notifyAll();
    }

    private void finish(int endpoint, int status) {
        Pending transfer = pending.remove(endpoint);
        finished.add(() -> transfer.done.accept(new Result(status, transfer.count)));
        events.release();
    }

    @Override
    public boolean exists() {
        return exists;
    }

    @Override
    public Listing list() {
        return new Listing(listingStatus, listingStatus == SUCCESS ? attached : List.of());
    }

    @Override
    public int handleEvents() {
        threads.add(Thread.currentThread());
        events.acquireUninterruptibly();
        Runnable result;
        synchronized (this) {
            result = finished.poll();
        }
        if (result != null) {
            result.run();
        }
        return SUCCESS;
    }

    @Override
    public void interruptEvents() {
        events.release();
    }

    private synchronized int submit(int endpoint, byte[] data, long timeoutMillis, Consumer<Result> done) {
        threads.add(Thread.currentThread());
        if (submitStatus != SUCCESS) {
            return submitStatus;
        } else if ((endpoint == OUT) == (timeoutMillis == NO_TIMEOUT) || pending.containsKey(endpoint)) {
            calls.add("wrong transfer");
        }
        Pending transfer = new Pending();
        transfer.data = data;
        transfer.done = done;
        pending.put(endpoint, transfer);
        if (endpoint == OUT) {
            Result result = writeResults.isEmpty() ? new Result(SUCCESS, data.length) : writeResults.remove();
            transfer.count = result.count();
            finish(OUT, result.status());
            onWrite.accept(data);
        } else {
            if (endpoint == BULK) {
                bulkSizes.add(data.length);
            }
            deliver(endpoint);
        }
        return SUCCESS;
    }

    private synchronized void cancel(int endpoint) {
        note("cancel " + Integer.toHexString(endpoint));
        beforeCancel.run();
        if (pending.containsKey(endpoint)) {
            finish(endpoint, INTERRUPTED);
        }
    }

    private synchronized void note(String call) {
        threads.add(Thread.currentThread());
        calls.add(call.equals("close") && !pending.isEmpty() ? "close under a transfer" : call);
    }

    @Override
    public Handle claim(UsbDevice device) throws SynthException {
        if (claimStatus != SUCCESS) {
            throw UsbProblems.opening(claimStatus);
        }
        return new Handle() {
            @Override
            public int submit(int endpoint, byte[] data, long timeoutMillis, Consumer<Result> done) {
                return StagedBus.this.submit(endpoint, data, timeoutMillis, done);
            }

            @Override
            public void cancel(int endpoint) {
                StagedBus.this.cancel(endpoint);
            }

            @Override
            public int clearHalt(int endpoint) {
                note("clear " + Integer.toHexString(endpoint));
                return SUCCESS;
            }

            @Override
            public void close() {
                note("close");
            }
        };
    }
}
