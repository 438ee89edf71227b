"""Times a million points to NumPy beside Java's own Composer.compute, and prints a Markdown table.

Run it with the wheel installed, on an otherwise idle machine. Both calls run in turn in one JVM, after warming up.
Java's time is for a scenario that is already read, and gives no decibels. Python's is for all of slabwave.run.
"""
import argparse
import statistics
import time

import numpy as np

import slabwave
from slabwave._call import Call
from slabwave._jvm import java_class

FOREST = {
    "frequency": "10 MHz",
    "cover": [{
        "thickness": 20,
        "permittivity": {"horizontal": 1.1, "vertical": 1.3},
        "conductivity": {"horizontal": 1e-4, "vertical": 3e-4},
    }],
    "ground": {"permittivity": 15, "conductivity": 0.01},
    "source": {"height": 10, "power": 100},
}
MILLION = 1_000_000
WARM_UPS = 4


def cases():
    side_m = np.linspace(-10e3, 10e3, 1000)
    scattered_m = np.random.default_rng(1).uniform([10, 0, 0], [10e3, 0, 100], (MILLION, 3))
    return {
        "1000 ranges by 1000 heights": {"range": np.linspace(10, 10e3, 1000), "height": np.linspace(0, 100, 1000)},
        "a map of 1000 by 1000": {"x": side_m, "y": side_m, "height": 2},
        "a sweep of a million ranges": {
            "range": {"from": 10, "to": 10e3, "points": MILLION, "spacing": "log"}, "height": 2},
        "an array of a million ranges": {"range": np.geomspace(10, 10e3, MILLION), "height": 2},
        "an array of a million scattered points": {"points": scattered_m},
    }


def seconds(work, argument):
    start = time.perf_counter()
    work(argument)
    return time.perf_counter() - start


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=9, help="how many times the median is taken over")
    repeats = parser.parse_args().repeats
    slabwave.plugins()
    host = java_class("runtime.Slabwave").open()
    print("| receivers | Java | Python | ratio |\n|---|---|---|---|")
    for title, receivers in cases().items():
        scenario = {**FOREST, "receivers": receivers}
        with Call() as call:
            java_scenario = call.read(scenario, None).scenario()
        times_s = [(seconds(host.composer().compute, java_scenario), seconds(slabwave.run, scenario))
                   for _ in range(WARM_UPS + repeats)]
        java_s, python_s = map(statistics.median, zip(*times_s[WARM_UPS:]))
        print(f"| {title} | {1e3 * java_s:.0f} ms | {1e3 * python_s:.0f} ms | {python_s / java_s:.2f} |", flush=True)
    host.close()


if __name__ == "__main__":
    main()
