//! Projects in IndexedDB.
//!
//! `entries` holds a small record for each project. `documents` holds its last two project files,
//! under `id/0` and `id/1` in turn, so that one damaged record does not lose the project. The text of
//! each volume of the floor's archive is left out of those, and is written once, under `id/key`.

use std::sync::Arc;

use crate::floor::Volume;
use crate::sort::Sorting;
use idb::{DatabaseEvent, Factory, ObjectStore, ObjectStoreParams, Query, Transaction};
use js_sys::{Array, JSON};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

const ENTRIES: &str = "entries";
const DOCUMENTS: &str = "documents";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Entry {
    pub id: String,
    pub name: String,
    /// Counts the saves, so that a tab can tell that another has saved since it last looked.
    pub revision: u64,
    /// Milliseconds since 1970.
    pub saved_at: f64,
    pub backed_up_at: Option<f64>,
    pub deleted_at: Option<f64>,
    /// The keys of those that are stored.
    pub volumes: Vec<String>,
}

pub enum Failure {
    /// Another tab has saved the project since.
    Overtaken,
    /// Most often, the quota is full.
    Refused,
}

impl From<idb::Error> for Failure {
    fn from(_: idb::Error) -> Self {
        Self::Refused
    }
}

#[wasm_bindgen]
extern "C" {
    /// An `IDBDatabase`. The `idb` crate cannot ask for a transaction's durability.
    pub type Database;

    #[wasm_bindgen(method, catch)]
    fn transaction(this: &Database, stores: &Array, mode: &str, options: &JsValue) -> Result<JsValue, JsValue>;
}

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Read,
    Write,
    /// Complete only once it is on the disk, so that it outlasts a flat battery.
    WriteStrictly,
}

/// Whether the browser has lost the value for good, as against failing for the moment.
fn is_lost(error: &idb::Error) -> bool {
    matches!(error, idb::Error::DomException(error) if ["NotReadableError", "NotFoundError"].contains(&&*error.name()))
}

fn document_key(id: &str, revision: u64) -> JsValue {
    format!("{id}/{}", revision % 2).into()
}

fn volume_key(id: &str, key: &str) -> JsValue {
    format!("{id}/{key}").into()
}

/// An entry that cannot be read still leads to its documents.
fn parse_entry(id: &str, value: &JsValue) -> Entry {
    let entry = value.as_string().and_then(|text| serde_json::from_str(&text).ok());
    Entry { id: id.into(), ..entry.unwrap_or_else(|| Entry { name: id.into(), ..Entry::default() }) }
}

async fn entry_in(store: &ObjectStore, id: &str) -> Result<Option<Entry>, Failure> {
    Ok(store.get(Query::Key(id.into()))?.await?.map(|value| parse_entry(id, &value)))
}

fn put_entry(store: &ObjectStore, entry: &Entry) -> Result<(), idb::Error> {
    store.put(&serde_json::to_string(entry).unwrap_or_default().into(), Some(&entry.id.as_str().into())).map(drop)
}

async fn text_in(transaction: &Transaction, key: JsValue) -> Result<Option<String>, Failure> {
    match transaction.object_store(DOCUMENTS)?.get(Query::Key(key))?.await {
        Err(error) if is_lost(&error) => Ok(None),
        read => Ok(read?.and_then(|value| value.as_string())),
    }
}

impl Database {
    pub async fn open() -> Result<Self, Failure> {
        let mut request = Factory::new()?.open("lotwise", Some(1))?;
        request.on_upgrade_needed(|event| {
            for name in [ENTRIES, DOCUMENTS] {
                let _ = event.database().map(|database| database.create_object_store(name, ObjectStoreParams::new()));
            }
        });
        Ok(JsValue::from(request.await?).unchecked_into())
    }

    fn begin(&self, access: Access) -> Result<Transaction, Failure> {
        let mode = if access == Access::Read { "readonly" } else { "readwrite" };
        let durability = if access == Access::WriteStrictly { "strict" } else { "default" };
        let options = JSON::parse(&format!(r#"{{"durability":"{durability}"}}"#)).unwrap_or_default();
        let begun = self.transaction(&Array::of2(&ENTRIES.into(), &DOCUMENTS.into()), mode, &options);
        Ok(Transaction::try_from(begun.map_err(|_| Failure::Refused)?)?)
    }

    /// The latest first.
    pub async fn entries(&self) -> Result<Vec<Entry>, Failure> {
        let store = self.begin(Access::Read)?.object_store(ENTRIES)?;
        let keys = store.get_all_keys(None, None)?.await?;
        let values = store.get_all(None, None)?.await?;
        let mut entries: Vec<Entry> =
            keys.iter().zip(&values).filter_map(|(key, value)| Some(parse_entry(&key.as_string()?, value))).collect();
        entries.sort_falling(|entry| entry.saved_at);
        Ok(entries)
    }

    /// The project's entry and its latest file.
    pub async fn load(&self, id: &str) -> Result<Option<(Entry, Option<String>)>, Failure> {
        let transaction = self.begin(Access::Read)?;
        let Some(entry) = entry_in(&transaction.object_store(ENTRIES)?, id).await? else { return Ok(None) };
        let latest = text_in(&transaction, document_key(id, entry.revision)).await?;
        Ok(Some((entry, latest)))
    }

    /// The file before the latest.
    pub async fn earlier(&self, entry: &Entry) -> Result<Option<String>, Failure> {
        text_in(&self.begin(Access::Read)?, document_key(&entry.id, entry.revision + 1)).await
    }

    pub async fn volume(&self, id: &str, key: &str) -> Result<Option<String>, Failure> {
        text_in(&self.begin(Access::Read)?, volume_key(id, key)).await
    }

    /// Saves over the revision in `seen`, and gives the new entry. All of it is written, or none.
    pub async fn save(
        &self,
        seen: &Entry,
        file: &str,
        volumes: &[Arc<Volume>],
        access: Access,
    ) -> Result<Entry, Failure> {
        let transaction = self.begin(access)?;
        let entries = transaction.object_store(ENTRIES)?;
        let stored = entry_in(&entries, &seen.id).await?;
        if stored.as_ref().is_some_and(|stored| stored.revision != seen.revision) {
            return Err(Failure::Overtaken);
        }
        let mut keys = stored.map(|stored| stored.volumes).unwrap_or_default();
        let new: Vec<_> = volumes.iter().filter(|volume| !keys.contains(&volume.key)).collect();
        keys.extend(new.iter().map(|volume| volume.key.clone()));
        let entry = Entry { revision: seen.revision + 1, deleted_at: None, volumes: keys, ..seen.clone() };
        let write = || {
            for volume in new {
                let text = serde_json::to_string(&volume.text).unwrap_or_default();
                transaction.object_store(DOCUMENTS)?.put(&text.into(), Some(&volume_key(&entry.id, &volume.key)))?;
            }
            transaction.object_store(DOCUMENTS)?.put(&file.into(), Some(&document_key(&entry.id, entry.revision)))?;
            put_entry(&entries, &entry)
        };
        if write().is_err() {
            transaction.abort()?;
            return Err(Failure::Refused);
        }
        if transaction.commit()?.await?.is_committed() { Ok(entry) } else { Err(Failure::Refused) }
    }

    /// With None, the project is back.
    pub async fn mark_deleted(&self, id: &str, deleted_at: Option<f64>) -> Result<(), Failure> {
        let transaction = self.begin(Access::Write)?;
        let entries = transaction.object_store(ENTRIES)?;
        if let Some(entry) = entry_in(&entries, id).await? {
            put_entry(&entries, &Entry { deleted_at, ..entry })?;
        }
        if transaction.await?.is_committed() { Ok(()) } else { Err(Failure::Refused) }
    }

    pub async fn erase(&self, Entry { id, volumes, .. }: &Entry) -> Result<(), Failure> {
        let transaction = self.begin(Access::Write)?;
        transaction.object_store(ENTRIES)?.delete(Query::Key(id.into()))?;
        let documents = [0, 1].map(|revision| document_key(id, revision));
        for key in documents.into_iter().chain(volumes.iter().map(|key| volume_key(id, key))) {
            transaction.object_store(DOCUMENTS)?.delete(Query::Key(key))?;
        }
        if transaction.await?.is_committed() { Ok(()) } else { Err(Failure::Refused) }
    }
}
