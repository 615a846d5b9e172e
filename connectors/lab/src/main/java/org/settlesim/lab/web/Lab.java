package org.settlesim.lab.web;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** The lab's web server, on 127.0.0.1 only. */
public final class Lab implements AutoCloseable {
    /** More than the six connections of a browser, so that uploads cannot keep the page waiting. */
    private static final int THREADS = 8;

    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final Uploads uploads;

    Lab(int port, Options options, @Nullable WatchedFolder folder, Uploads uploads) throws IOException {
        // Otherwise each reply to a drag waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        this.uploads = uploads;
        Routes routes = new Routes(uploads, folder, new Workbench(options, uploads, folder));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        server.createContext("/", new OriginFilter(server.getAddress().getPort(), routes));
        server.setExecutor(threads);
        server.start();
    }

    /**
     * Starts serving.
     *
     * @param port 0 for any free one
     * @param folder what the page shows of a watched folder, if there is one
     * @throws IOException if the port cannot be used
     */
    public static Lab start(int port, Options options, @Nullable WatchedFolder folder) throws IOException {
        Objects.requireNonNull(options, "options");
        return new Lab(port, options, folder, new Uploads(Uploads.MOST_BYTES));
    }

    /** Returns the address of the page. */
    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    /** Stops serving, and deletes the uploads. */
    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        uploads.close();
    }
}
