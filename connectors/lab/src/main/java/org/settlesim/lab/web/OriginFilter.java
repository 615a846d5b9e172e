package org.settlesim.lab.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.settlesim.core.internal.catalogue.Notes;
import org.settlesim.core.note.NoteException;
import org.settlesim.core.note.Terms;
import org.settlesim.lab.web.internal.Control;

/** Lets in only requests from the lab's own page, and turns failures into messages. */
final class OriginFilter implements HttpHandler {
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:;"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
            "X-Content-Type-Options",
            "nosniff",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Referrer-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");

    private static final Terms TERMS = Control.terms(control -> true, Workbench.LINKED);

    private final List<String> hosts;
    private final Routes routes;

    OriginFilter(int port, Routes routes) {
        String suffix = port == 80 ? "" : ":" + port;
        this.hosts = List.of("127.0.0.1" + suffix, "localhost" + suffix);
        this.routes = routes;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        int status = 200;
        Response reply;
        try {
            requireOwnPage(exchange);
            reply = routes.answer(exchange);
        } catch (Rejection e) {
            status = e.status();
            reply = problem(e.getMessage());
        } catch (NoteException e) {
            status = Rejection.BAD_INPUT;
            reply = problem(e.note().text(TERMS));
        } catch (OutOfMemoryError e) {
            status = Rejection.TOO_LARGE;
            reply = problem(
                    Notes.of("out-of-memory-in-lab", Runtime.getRuntime().maxMemory() >> 20)
                            .text(TERMS));
        } catch (RuntimeException e) {
            status = 500;
            System.getLogger(OriginFilter.class.getName()).log(System.Logger.Level.ERROR, "A defect in Settle", e);
            reply = problem("This is a defect in Settle, not in your data. Please report it with the lines that"
                    + " settle serve has just printed.");
        }
        send(exchange, status, reply);
    }

    private static Response problem(@Nullable String message) {
        return Response.of("text/plain", Objects.requireNonNullElse(message, "") + "\n");
    }

    /** The Host check stops a web site that points its own name at 127.0.0.1; the others stop one that posts here. */
    private void requireOwnPage(HttpExchange exchange) {
        Headers headers = exchange.getRequestHeaders();
        List<String> named = headers.getOrDefault("Host", List.of());
        String host = named.size() == 1 ? named.get(0).toLowerCase(Locale.ROOT) : "";
        boolean ownOrigin = headers.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host)::equals);
        boolean ownSite = exchange.getRequestURI().toString().equals("/")
                || List.of("same-origin", "none").containsAll(headers.getOrDefault("Sec-Fetch-Site", List.of()));
        if (!hosts.contains(host) || !ownOrigin || !ownSite) {
            throw new Rejection(
                    Rejection.FORBIDDEN, "The lab answers only its own page. Open http://" + hosts.get(0) + "/.");
        }
    }

    /** After a failure half way the exchange is left open, so the connection breaks and no download looks whole. */
    private static void send(HttpExchange exchange, int status, Response reply) throws IOException {
        HEADERS.forEach(exchange.getResponseHeaders()::set);
        exchange.getResponseHeaders().set("Content-Type", reply.type() + "; charset=utf-8");
        boolean headOnly = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, headOnly ? -1 : 0);
        if (!headOnly) {
            Writer out = new BufferedWriter(new OutputStreamWriter(exchange.getResponseBody(), StandardCharsets.UTF_8));
            reply.body().writeTo(out);
            out.flush();
        }
        exchange.close();
    }
}
