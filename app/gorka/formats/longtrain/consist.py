"""The vehicles of a case, and how they are coupled."""

from dataclasses import replace

from gorka.formats.longtrain.spec import MOST_VEHICLES, CaseSpec, VehicleSpec
from gorka.formats.scenario.names import Known
from gorka.longtrain.dynamics.long_train import SPEEDS_MS, Car
from gorka.longtrain.dynamics.train_laws import LAWS, blocks_n
from gorka.model.errors import InputError
from gorka.model.messages import Message, joined
from gorka.model.stock.catalogue import locomotive, wagon, wagon_models
from gorka.model.stock.vehicle import Kind, Traction, Vehicle
from gorka.model.track.spec import SpecError, Where
from gorka.units import KMH_PER_MS

_BLOCKS_N = 118e3  # on each axle of a locomotive
_HEAVIEST_AXLE_KG = 50e3


def cars_of(spec: CaseSpec) -> tuple[tuple[Car, ...], list[bool]]:
    """Return the vehicles from the head, and for each whether a bar joins it to the one before."""
    vehicles = {name: _vehicle(given, ("vehicles", name)) for name, given in spec.vehicles.items()}
    cars, barred = list[Car](), list[bool]()
    for index, run in enumerate(spec.consist):
        Known(Message("vehicle"), vehicles).need(run.vehicle, "consist", index, "vehicle")
        given, vehicle = spec.vehicles[run.vehicle], vehicles[run.vehicle]
        if len(cars) + run.count > MOST_VEHICLES:
            problem = Message("the train has over {} vehicles", MOST_VEHICLES)
            raise SpecError(("consist", index), problem, Message("Shorten it"))
        models = {leads: _car(spec, given, vehicle, leads) for leads in {not cars, False}}
        for place in range(run.count):
            named = replace(vehicle, number=Message("{} ({})", len(cars) + 1, run.vehicle))
            cars.append(replace(models[not cars], vehicle=named))
            barred.append(place % given.bar_group > 0)
    if not any(car.effort_n is not None for car in cars):
        problem = Message("the train has no locomotive")
        raise SpecError(("consist",), problem, Message("List one under 'consist'"))
    return tuple(cars), barred


def _car(spec: CaseSpec, given: VehicleSpec, vehicle: Vehicle, leads: bool) -> Car:
    car = LAWS[spec.laws].car(vehicle, leads)
    return replace(
        car,
        blocks_n=0.0 if given.brake == "off" else blocks_n(vehicle, given.brake),
        tension_n=1e3 * (given.tension_kn or 0) or car.tension_n,
        compression_n=1e3 * (given.compression_kn or 0) or car.compression_n,
        top_ms=(given.top_kmh or 0) / KMH_PER_MS or car.top_ms,
    )


def _vehicle(given: VehicleSpec, where: Where) -> Vehicle:
    usual = _usual(given, where)
    length_m, axles = given.length_m or usual.length_m, given.axles or usual.axles
    cargo_kg = 1e3 * (given.cargo_t or 0)
    if given.mass_t and given.cargo_t is None and not usual.traction:
        cargo_kg = max(1e3 * given.mass_t - usual.tare_kg, 0)
    tare_kg = 1e3 * given.mass_t - cargo_kg if given.mass_t else usual.tare_kg
    if tare_kg < 1e3 or tare_kg + cargo_kg > _HEAVIEST_AXLE_KG * axles:
        mass_t = (tare_kg + cargo_kg) / 1e3
        problem = Message(
            "a vehicle of {:g} t cannot carry {:g} t on {} axles", mass_t, cargo_kg / 1000.0, axles
        )
        raise SpecError(where, problem, Message("Correct its masses or its axles"))
    pivots_m = usual.pivots_m * length_m / usual.length_m
    vehicle = replace(
        usual, tare_kg=tare_kg, cargo_kg=cargo_kg, length_m=length_m, pivots_m=pivots_m, axles=axles
    )
    capacity_kg = 1e3 * (given.capacity_t or 0) or usual.capacity_kg * axles / usual.axles
    if not (given.model or given.type or given.cargo_t or given.capacity_t):
        capacity_kg = max(capacity_kg, cargo_kg)  # a gross mass alone tells nothing of the load
    return replace(vehicle, capacity_kg=capacity_kg, traction=_traction(given, vehicle, where))


def _usual(given: VehicleSpec, where: Where) -> Vehicle:
    for model in wagon_models():
        if given.model.casefold() in (model.model.casefold(), model.kind):
            return model
    if given.model:
        try:
            return locomotive(given.model, "")
        except InputError as error:
            kinds = ", ".join(dict.fromkeys(model.kind for model in wagon_models()))
            problem = Message("the catalogue has no vehicle '{}'", given.model[:60])
            raise SpecError((*where, "model"), problem, joined(", ", (error.remedy, kinds))) from None
    if missing := [key for key in ("mass_t", "length_m") if getattr(given, key) is None]:
        problem = Message("this vehicle has no '{}'", missing[0])
        raise SpecError(where, problem, Message("Add it, or name a 'model' of the catalogue"))
    if given.traction_kn or given.traction_kw or given.type in (Kind.MAINLINE, Kind.SHUNTER):
        return locomotive("2TE116", "")
    return wagon(given.type or Kind.GONDOLA, "")


def _traction(given: VehicleSpec, vehicle: Vehicle, where: Where) -> Traction | None:
    usual, figures = vehicle.traction, (given.traction_kn, given.traction_kw)
    if not usual:
        if any(figures) or given.dynamic_brake_kn or given.power:
            problem = Message("a wagon cannot have traction or a dynamic brake")
            raise SpecError(where, problem, Message("Remove them, or the 'model'"))
        return None
    if not given.model:
        if not all(figures):
            problem = Message("a locomotive needs both 'traction_kn' and 'traction_kw'")
            raise SpecError(where, problem, Message("Add what is missing"))
        usual = Traction(0, 0, 1, float(SPEEDS_MS[-1]), _BLOCKS_N * vehicle.axles)
    if given.power:
        usual = replace(usual, electric=given.power != "diesel", alternating=given.power == "ac")
    dynamic_n = usual.dynamic_n if given.dynamic_brake_kn is None else 1e3 * given.dynamic_brake_kn
    rated_n = 1e3 * (given.traction_kw or 0) / usual.rated_speed_ms or usual.rated_n
    return replace(
        usual,
        starting_n=1e3 * (given.traction_kn or 0) or usual.starting_n,
        rated_n=rated_n,
        top_speed_ms=(given.top_kmh or 0) / KMH_PER_MS or usual.top_speed_ms,
        dynamic_n=dynamic_n,
        dynamic_w=1e3 * (given.dynamic_brake_kw or 0) or usual.dynamic_w or rated_n * usual.rated_speed_ms,
    )
