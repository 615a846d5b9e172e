package org.settlesim.lab.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.settlesim.core.Analyzer;
import org.settlesim.files.ReadOptions;

/** The server's guards and limits. The command line's tests drive the page itself. */
class LabTest {
    private static final int LIMIT = 1 << 20;
    private static final Options DEFAULTS = new Options() {
        @Override
        public ReadOptions reading(List<String> arguments) {
            return ReadOptions.defaults();
        }

        @Override
        public Analyzer analyzer(List<String> arguments) {
            return Analyzer.defaults();
        }
    };

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    @TempDir
    Path folder;

    private Lab lab;
    private String host;

    @BeforeEach
    void start() throws IOException {
        lab = new Lab(0, DEFAULTS, new WatchedFolder(folder, List.of()), new Uploads(LIMIT));
        host = lab.address().getAuthority();
    }

    @AfterEach
    void stop() {
        lab.close();
    }

    /** Returns the whole response to a request whose headers an HTTP client would not let a test choose. */
    private String exchange(String request, String... headers) throws IOException {
        try (Socket socket = new Socket(lab.address().getHost(), lab.address().getPort())) {
            String text = request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(text.getBytes(UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private HttpResponse<String> post(String route, BodyPublisher body) throws Exception {
        return client.send(
                HttpRequest.newBuilder(lab.address().resolve("api/" + route))
                        .POST(body)
                        .build(),
                BodyHandlers.ofString());
    }

    private HttpResponse<String> post(String route, String body) throws Exception {
        return post(route, BodyPublishers.ofString(body));
    }

    private String upload(String name, String content) throws Exception {
        HttpResponse<String> response = post("upload?name=" + URLEncoder.encode(name, UTF_8), content);
        assertThat(response.statusCode()).isEqualTo(200);
        return "file=" + response.body().replace("\"", "");
    }

    @Test
    void filesOfOneNameAreKeptApartByTheirDrops() throws Exception {
        Random random = new Random(1);
        List<String> form = new ArrayList<>();
        for (String file : List.of("0 run2", "0 run3", "1 run1", "1 run2", "1 run3", "1 run4")) {
            int drop = Integer.parseInt(file.substring(0, 1));
            StringBuilder text = new StringBuilder("wait\n");
            random.doubles(300).forEach(value -> text.append(10 * drop + value).append('\n'));
            form.add(upload(file.substring(2) + ".csv", text.toString()) + "&drop=" + drop);
        }

        String table = post("scenario-table", String.join("&", form)).body();

        assertThat(table.lines().skip(1).map(row -> Math.round(10 * Double.parseDouble(row.split(",")[3]))))
                .containsExactly(5L, 105L);
    }

    @Test
    void servesItsPageUnderAStrictPolicy() throws IOException {
        assertThat(exchange("GET /", "Host: localhost:" + lab.address().getPort(), "Sec-Fetch-Site: cross-site"))
                .startsWith("HTTP/1.1 200")
                .contains("default-src 'none'", "frame-ancestors 'none'", "Settle lab")
                .doesNotContain("unsafe-");
    }

    @Test
    void refusesOtherHostsAndOrigins() throws IOException {
        String own = "Host: " + host;
        assertThat(exchange("GET /api/setup", own, "Origin: http://" + host)).startsWith("HTTP/1.1 200");
        assertThat(List.of(
                        exchange("GET /", "Host: other.invalid:" + lab.address().getPort()),
                        exchange("GET /", "Host: 127.0.0.1"),
                        exchange("GET /", "Accept: */*"),
                        exchange("GET /api/setup", own, "Origin: http://other.invalid"),
                        exchange("GET /api/setup", own, "Sec-Fetch-Site: same-site"),
                        exchange("POST /api/upload?name=a", own, "Origin: null"),
                        exchange("POST /api/upload?name=a", own, "Origin: http://127.0.0.1:1")))
                .allSatisfy(response -> assertThat(response).startsWith("HTTP/1.1 403"));
    }

    @Test
    void takesNoPathFromARequest() throws Exception {
        Path own = Files.writeString(folder.resolve("own.csv"), "wait\n1\n2\n3\n");
        String path = URLEncoder.encode(own.toString(), UTF_8);
        for (String route : List.of("/" + path, "/../lab.html", "/Lab.class", "/api/sample?name=" + path)) {
            assertThat(exchange("GET " + route, "Host: " + host)).startsWith("HTTP/1.1 404");
        }
        for (String form : List.of("file=" + path, "watched=" + path, "watched=own.csv")) {
            assertThat(post("view", form).statusCode()).isEqualTo(404);
        }
        assertThat(post("view", upload(own.toString(), "cost\n4\n5\n6\n")).body())
                .contains("cost")
                .doesNotContain("\"wait\"");
        assertThat(own).hasContent("wait\n1\n2\n3\n");
    }

    @Test
    void capsUploadsWhetherOrNotTheyStateTheirSize() throws Exception {
        assertThat(exchange("POST /api/upload?name=big.csv", "Host: " + host, "Content-Length: " + (LIMIT + 1)))
                .startsWith("HTTP/1.1 413")
                .contains("big.csv is larger than the lab's limit of 1 MB. Use settle analyze");
        BodyPublisher unstated = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[LIMIT + 1]));
        assertThat(post("upload?name=big.csv", unstated).statusCode()).isEqualTo(413);
        String most = "1\n".repeat(LIMIT / 3);
        assertThat(post("view", upload("a.csv", most) + "&" + upload("b.csv", most))
                        .body())
                .startsWith("Together the files are larger");
    }

    @Test
    void dropsTheUploadLongestUnusedAndThoseRemoved() throws Exception {
        String full = "1\n".repeat(LIMIT / 2);
        String first = upload("a.csv", full);
        String second = upload("b.csv", full);
        assertThat(post("columns", first).statusCode()).isEqualTo(200);
        upload("c.csv", full);
        assertThat(post("columns", second).body()).contains("no longer holds");
        assertThat(post("columns", first).statusCode()).isEqualTo(200);
        post("remove", first);
        assertThat(post("columns", first).statusCode()).isEqualTo(404);
    }

    @Test
    void answersMalformedRequestsWithoutCallingThemDefects() throws Exception {
        assertThat(post("view", "file=%zz").statusCode()).isEqualTo(400);
        assertThat(post("view", "").statusCode()).isEqualTo(400);
        assertThat(post("upload", "1").statusCode()).isEqualTo(400);
        assertThat(exchange("GET /api/lesson?run=x&bias=1", "Host: " + host)).startsWith("HTTP/1.1 400");
        assertThat(post("view", upload("empty.csv", "")).body()).startsWith("empty.csv: ");
    }
}
