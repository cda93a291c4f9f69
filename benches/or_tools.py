"""Times one OR-Tools knapsack solver. Usage: or_tools.py SOLVER < instances.json

Prints the seconds that all the instances take together (the best of a few runs, if they are quick) and
their optima. Counts are split into powers of two beforehand, outside the timing.
"""

import json
import resource
import sys
import time

from ortools.algorithms.python import knapsack_solver

MEMORY_BYTES = 6 << 30


def zero_one(instance: dict) -> tuple[list[int], list[int], int]:
    profits, weights = [], []
    for item in instance["items"]:
        left, bundle = item.get("count", 1), 1
        while left > 0:
            copies = min(left, bundle)
            if item["weight"] * copies <= instance["capacity"]:
                profits.append(item["profit"] * copies)
                weights.append(item["weight"] * copies)
            left, bundle = left - copies, 2 * bundle
    return profits, weights, instance["capacity"]


def solve(kind: str, profits: list[int], weights: list[int], capacity: int) -> int:
    solver = knapsack_solver.KnapsackSolver(getattr(knapsack_solver.SolverType, f"KNAPSACK_{kind}_SOLVER"), "bench")
    solver.init(profits, [weights], [capacity])
    return solver.solve()


def main() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    problems = [zero_one(instance) for instance in json.load(sys.stdin)]
    times: list[float] = []
    while len(times) < 5 and sum(times) < 0.3:
        start = time.perf_counter()
        optima = [solve(sys.argv[1], *problem) for problem in problems]
        times.append(time.perf_counter() - start)
    print(json.dumps({"ms": 1000 * min(times), "optima": optima}))


main()
