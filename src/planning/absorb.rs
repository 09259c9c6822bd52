//! Takes what a file holds into a project. On a fault the project may be half changed: work on a clone.

use crate::files::{
    Content, Fault, limits,
    list::{ClientList, Layout},
    table,
};
use crate::model::{
    Affine, Bounds, Client, Depot, Frame, MapImage, Point, Project, Table, Travel, text::listed,
};
use std::{collections::HashSet, sync::Arc};

pub const TODAY: &str = "Today's routes";

/// Where the project's places are, if they are on Earth.
pub fn clients_extent(project: &Project) -> Option<Bounds> {
    Bounds::of(project.places()).filter(|_| project.frame == Frame::Earth)
}

/// Returns warnings.
pub fn absorb(project: &mut Project, content: Content) -> Result<Vec<String>, Fault> {
    match content {
        Content::Project(whole, warnings) => {
            *project = *whole;
            return Ok(warnings);
        }
        Content::Sheet(sheet) if table::claims(&sheet) => {
            absorb_table(project, table::parse(&sheet)?, false)
        }
        Content::Sheet(sheet) => {
            let layout = Layout::guess(&sheet);
            if !layout.is_routes() || project.clients.is_empty() {
                return absorb_list(project, ClientList::read(&sheet, &layout)?);
            }
            return absorb(
                project,
                Content::Routes(ClientList::read_routes(&sheet, &layout)?),
            );
        }
        Content::Routes(_) if project.clients.is_empty() => {
            return Err(Fault::new("it holds routes; open their clients first"));
        }
        Content::Routes(routes) => _ = project.add_plan(TODAY, routes.resolve(project)?, true),
        Content::Outlines(outlines) => {
            enter_frame(
                project,
                Frame::Earth,
                Bounds::of(
                    outlines
                        .iter()
                        .flat_map(|(_, rings)| rings.iter().flatten().copied()),
                ),
            )?;
            for (name, mut rings) in outlines {
                rings
                    .iter_mut()
                    .filter(|ring| ring.first() == ring.last())
                    .for_each(|ring| ring.truncate(ring.len().saturating_sub(1)));
                rings.retain(|ring| ring.len() > 2);
                project.add_district(rings);
                project
                    .districts
                    .last_mut()
                    .filter(|_| !name.is_empty())
                    .into_iter()
                    .for_each(|district| district.name.clone_from(&name));
            }
        }
        Content::Streets(streets) => {
            enter_frame(project, Frame::Earth, streets.extract)?;
            (project.streets, project.travel.follow_streets) = (Some(Arc::new(streets)), true);
        }
        Content::Image(image, world) => return Ok(absorb_image(project, image, world)),
    }
    Ok(Vec::new())
}

fn is_blank(project: &Project) -> bool {
    project.places().next().is_none() && project.streets.is_none() && project.districts.is_empty()
}

/// Makes sure that the project's coordinates are of the same sort as what is coming, which covers `extent`.
fn enter_frame(project: &mut Project, frame: Frame, extent: Option<Bounds>) -> Result<(), Fault> {
    if (project.frame == Frame::Earth) == (frame == Frame::Earth) {
        return Ok(());
    }
    if !is_blank(project) {
        let [its, ours] = if frame == Frame::Earth {
            ["latitude and longitude", "plain x and y"]
        } else {
            ["plain x and y", "latitude and longitude"]
        };
        return Err(Fault::new(format!(
            "it is in {its}, but the project is in {ours}; start a new project for it"
        )));
    }
    (project.frame, project.travel.detour) = (frame, Project::in_frame(frame).travel.detour);
    if let Some((image, extent)) = project
        .image
        .as_mut()
        .zip(extent.and_then(|e| Bounds::of([e.min, e.max].map(|p| frame.flat_from_world(p)))))
    {
        lay_over(image, extent);
    }
    Ok(())
}

/// Stretches the image between two corners given as latitude and longitude.
pub fn pin_corners(
    project: &mut Project,
    north_west: (f64, f64),
    south_east: (f64, f64),
) -> Result<(), Fault> {
    let [a, b] =
        [north_west, south_east].map(|(latitude, longitude)| Point::new(longitude, latitude));
    if !(Frame::Earth.holds(a) && Frame::Earth.holds(b) && a.x < b.x && a.y > b.y) {
        return Err(Fault::new(
            "the first corner must lie north and west of the second",
        ));
    }
    enter_frame(project, Frame::Earth, None)?;
    project.image.iter_mut().for_each(|image| {
        _ = image.span(
            Frame::Earth.flat_from_world(a),
            Frame::Earth.flat_from_world(b),
        )
    });
    Ok(())
}

/// A first guess at where an image goes, for the user to correct.
fn lay_over(image: &mut MapImage, flat: Bounds) {
    let [width, height] = image.size.map(f64::from);
    let step = (flat.size().x / width)
        .max(flat.size().y / height)
        .max(1e-6)
        * 1.1;
    let half = Point::new(-width, height) * (step / 2.0);
    image.span(flat.centre() + half, flat.centre() - half);
    image.calibrated = false;
}

fn absorb_image(project: &mut Project, mut image: MapImage, world: Option<Affine>) -> Vec<String> {
    let corners = image.pixel_corners();
    let in_degrees = world.filter(|world| {
        world.x_step.distance(Point::default()) < 0.01
            && corners.iter().all(|&p| Frame::Earth.holds(world.apply(p)))
    });
    if is_blank(project) {
        let metres_per_unit = Some(if world.is_some() {
            1.0
        } else {
            MapImage::ASSUMED_METRES_PER_PIXEL
        });
        project.frame = if in_degrees.is_some() {
            Frame::Earth
        } else {
            Frame::Plane { metres_per_unit }
        };
        project.travel.detour = Travel::TOWN_DETOUR;
    }
    let (frame, extent) = (
        project.frame,
        project.flat_extent().filter(|_| !is_blank(project)),
    );
    let flat_from_map = |p: Point| match frame {
        Frame::Earth if in_degrees.is_some() => frame.flat_from_world(p),
        // The only projection that can be recognised without its name: web Mercator, in metres.
        Frame::Earth => p * (1.0 / 6_378_137f64.to_radians()),
        Frame::Plane { .. } => p,
    };
    if let Some(world) = world {
        image.pin(
            &[0, 1, 2].map(|corner| (corners[corner], flat_from_map(world.apply(corners[corner])))),
        );
    }
    let covers = |extent: Bounds| {
        Bounds::of(image.flat_corners()).is_some_and(|own| {
            own.contains(extent.centre()) || (world.is_some() && own.touches(extent))
        })
    };
    let mut warnings = Vec::new();
    if let Some(extent) =
        extent.filter(|&extent| !covers(extent) || (frame == Frame::Earth && world.is_none()))
    {
        lay_over(&mut image, extent);
        let why = if world.is_some() {
            "its world file does not put it near the clients"
        } else {
            "it has no world file"
        };
        warnings.push(format!(
            "{why}, so it was laid roughly under them; align it under Map"
        ));
    }
    project.image = Some(image);
    warnings
}

/// Takes a table of distances or of minutes. A project without positions gets a layout from it.
pub fn absorb_table(project: &mut Project, table: Table, is_minutes: bool) {
    if is_blank(project) && project.frame != Frame::Earth {
        project.frame = Frame::Plane {
            metres_per_unit: Some(1.0),
        };
        if project.clients.is_empty() {
            table.labels.iter().for_each(|label| {
                _ = project.add_client(Client {
                    label: label.clone(),
                    ..Client::default()
                })
            });
        }
        let positions: std::collections::HashMap<_, _> =
            table.labels.iter().zip(table::layout(&table)).collect();
        project
            .clients_mut()
            .iter_mut()
            .for_each(|client| client.position = positions.get(&client.label).copied());
    }
    *(if is_minutes {
        &mut project.travel.times
    } else {
        &mut project.travel.distances
    }) = Some(Arc::new(table));
}

/// Adds a list's clients and depots. A depot without a position comes first among the clients.
pub fn absorb_list(project: &mut Project, mut list: ClientList) -> Result<Vec<String>, Fault> {
    limits::check(
        project.clients.len() + list.entries.len(),
        limits::CLIENTS,
        "clients",
    )?;
    if let Some(frame) = list.frame {
        enter_frame(
            project,
            frame,
            Bounds::of(
                list.entries
                    .iter()
                    .filter_map(|entry| entry.client.position),
            ),
        )?;
    }

    let mut taken: HashSet<_> = project
        .clients
        .iter()
        .map(|c| c.label.clone())
        .chain(project.depots.iter().map(|d| d.label.clone()))
        .collect();
    let mut renamed = Vec::new();
    for client in list.entries.iter_mut().map(|entry| &mut entry.client) {
        if !taken.insert(client.label.clone()) {
            renamed.push(client.label.clone());
            client.label = (2..)
                .map(|n| format!("{}-{n}", client.label))
                .find(|label| taken.insert(label.clone()))
                .unwrap_or_default();
        }
    }
    let (routes, mut warnings) = (list.routes(), list.warnings);
    if !renamed.is_empty() {
        warnings.push(format!(
            "ids that the project already has were given a suffix: {}",
            listed(renamed)
        ));
    }
    list.entries.sort_by_key(|entry| !entry.is_depot);
    for entry in list.entries {
        let Client {
            label,
            name,
            window,
            ..
        } = entry.client.clone();
        match entry.client.position.filter(|_| entry.is_depot) {
            Some(position) => {
                _ = project.add_depot(Depot {
                    label,
                    name,
                    position,
                    hours: window,
                    ..Depot::default()
                })
            }
            None => _ = project.add_client(entry.client),
        }
    }
    if let [only] = &project.fleet[..]
        && only.depot.is_none()
        && project.depots.len() > 1
    {
        let pattern = project.fleet.remove(0);
        for depot in project.depots.clone() {
            let name = format!(
                "{} {}",
                if depot.name.is_empty() {
                    &depot.label
                } else {
                    &depot.name
                },
                pattern.name.to_lowercase()
            );
            project.add_vehicle_type(crate::model::VehicleType {
                name,
                depot: Some(depot.id),
                ..pattern.clone()
            });
        }
    }
    if !routes.routes.is_empty() {
        project.add_plan(TODAY, routes.resolve(project)?, true);
    }
    Ok(warnings)
}

/// Makes the first client with a position the depot, if there is none. Returns a warning if it did.
pub fn start_at_first_row(project: &mut Project) -> Option<String> {
    let first = project
        .clients
        .iter()
        .find(|client| client.position.is_some())
        .filter(|_| project.depots.is_empty())?;
    let warning = format!(
        "no depot is given, so routes start at the first row (id {})",
        first.label
    );
    project.promote_to_depot(first.id).map(|_| warning)
}
