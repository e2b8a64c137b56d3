"""The least driving for an event, by OR-Tools' guided local search. Reads the event as JSON, and prints the result.

Each ride has a node to board and one to get off. The clock at the first is when the vehicle leaves, and at the second
when it arrives. Nodes in a row at one place share their call's stop, which is looser than the planner's own rule.
"""
import json
import sys

from ortools.constraint_solver import pywrapcp, routing_enums_pb2

event = json.load(sys.stdin)
rides, travel, stop, wait = event["rides"], event["travel"], event["stopTime"], event["maxWait"]
opens, closes = event["hours"]
places = [event["base"]] + [ride[end] for ride in rides for end in ("from", "to")]
boards = [False] + [True, False] * len(rides)
manager = pywrapcp.RoutingIndexManager(len(places), len(event["seats"]), 0)
model = pywrapcp.RoutingModel(manager)


def gap(a, b):
    leaves = boards[a] or a == 0
    if places[a] == places[b] and a and b:
        return stop if boards[b] and not leaves else 0
    return travel[places[a]][places[b]] + (0 if leaves else stop) + (stop if boards[b] else 0)


nodes = range(len(places))
model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix([[travel[a][b] for b in places] for a in places]))
model.AddDimension(model.RegisterTransitMatrix([[gap(a, b) for b in nodes] for a in nodes]), closes, closes, False, "time")
people = [0] + [sign * ride["party"] for ride in rides for sign in (1, -1)]
model.AddDimensionWithVehicleCapacity(model.RegisterUnaryTransitVector(people), 0, event["seats"], True, "people")
clock, solver = model.GetDimensionOrDie("time"), model.solver()
for vehicle in range(len(event["seats"])):
    clock.CumulVar(model.Start(vehicle)).SetMin(opens)
for nth, ride in enumerate(rides):
    on, off = manager.NodeToIndex(2 * nth + 1), manager.NodeToIndex(2 * nth + 2)
    longest = travel[ride["from"]][ride["to"]] + event["maxDetour"]
    first, last = (ride["ready"], ride["ready"] + wait) if ride["ready"] else (ride["due"] - wait - longest, ride["due"])
    clock.CumulVar(on).SetRange(first, last)
    clock.CumulVar(off).SetRange(*((first, last + longest) if ride["ready"] else (ride["due"] - wait, ride["due"])))
    model.AddPickupAndDelivery(on, off)
    solver.Add(model.VehicleVar(on) == model.VehicleVar(off))
    solver.Add(clock.CumulVar(on) <= clock.CumulVar(off))
    solver.Add(clock.CumulVar(off) <= clock.CumulVar(on) + longest)
    # A ride may be left out at a high price, or the search often finds no first plan.
    for node in (on, off):
        model.AddDisjunction([node], 100_000)

parameters = pywrapcp.DefaultRoutingSearchParameters()
parameters.first_solution_strategy = routing_enums_pb2.FirstSolutionStrategy.PARALLEL_CHEAPEST_INSERTION
parameters.local_search_metaheuristic = routing_enums_pb2.LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
parameters.time_limit.FromMilliseconds(round(1000 * event["seconds"]))
solution = model.SolveWithParameters(parameters)
if solution is None:
    print(json.dumps({"leftOut": len(rides)}))
else:
    left_out, driving = divmod(solution.ObjectiveValue(), 200_000)
    print(json.dumps({"driving": driving, "leftOut": left_out}))
