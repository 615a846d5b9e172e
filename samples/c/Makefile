# Run `mvn -DskipTests package` at the project's root first. Then `make queue`, `make benchmark` or `make replications`.
BUILD ?= ../../native/target
PACKAGE ?= $(BUILD)/settle
JAVA_HOME ?= $(shell dirname "$$(dirname "$$(readlink -f "$$(command -v javac)")")")

CFLAGS = -O2 -Wall -Wextra -I$(PACKAGE)/native -I$(JAVA_HOME)/include -I$(JAVA_HOME)/include/linux
LIBRARY = $(PACKAGE)/native/linux-x64
LDLIBS = -L$(LIBRARY) -Wl,-rpath,"$(abspath $(LIBRARY))" -lsettle -ldl -lm

.PHONY: queue benchmark replications

queue: target/queue
	cd target && ./queue

benchmark: target/benchmark
	$< "$(JAVA_HOME)" "$(BUILD)/test-classes:$(wildcard $(PACKAGE)/lib/jna-*.jar)"

replications: target/many_replications
	cd target && ./many_replications

target/%: %.c $(LIBRARY)/libsettle.so
	mkdir -p target
	$(CC) $(CFLAGS) -o $@ $< $(LDLIBS)
