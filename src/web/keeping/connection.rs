//! The connection to the database, which is opened anew after any failure.

use std::cell::RefCell;
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;

use gloo::timers::future::TimeoutFuture;

use super::database::{Database, Failure};

/// Safari has been known never to answer a request to open.
const OPEN_MILLISECONDS: u32 = 5000;
/// The pause before each further try.
const RETRY_MILLISECONDS: [u32; 2] = [100, 600];

#[derive(Default)]
pub struct Connection(RefCell<Option<Rc<Database>>>);

impl Connection {
    /// Tries again after a refusal: a connection is closed for good when the browser clears the
    /// site's data or restarts its storage.
    pub async fn with<T>(&self, request: impl AsyncFn(&Database) -> Result<T, Failure>) -> Result<T, Failure> {
        let attempt = async || request(&*self.open().await?).await;
        for pause in RETRY_MILLISECONDS {
            match attempt().await {
                Err(Failure::Refused) => self.0.take(),
                outcome => return outcome,
            };
            TimeoutFuture::new(pause).await;
        }
        attempt().await
    }

    async fn open(&self) -> Result<Rc<Database>, Failure> {
        if let Some(open) = self.0.borrow().clone() {
            return Ok(open);
        }
        let mut opening = pin!(Database::open());
        let mut deadline = pin!(TimeoutFuture::new(OPEN_MILLISECONDS));
        let in_time = poll_fn(|context| match opening.as_mut().poll(context) {
            answer if answer.is_ready() => answer,
            _ => deadline.as_mut().poll(context).map(|()| Err(Failure::Refused)),
        });
        let open = Rc::new(in_time.await?);
        self.0.replace(Some(open.clone()));
        Ok(open)
    }
}
