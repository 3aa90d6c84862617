import { CircleAlert, CircleCheck, X } from "lucide-react";
import { useNotificationContext } from "ra-core";
import { useEffect } from "react";

const SHOWN_FOR = 5000;

/** Shows the newest notification. An error stays until it is dismissed. */
export function Toasts() {
  const { notifications, resetNotifications } = useNotificationContext();
  const newest = notifications.at(-1);
  const failed = newest?.type === "error";
  useEffect(() => {
    if (!newest || failed) return;
    const timer = setTimeout(resetNotifications, SHOWN_FOR);
    return () => clearTimeout(timer);
  }, [newest, failed, resetNotifications]);

  return (
    <div className="toasts" role="status">
      {newest && (
        <div className="toast">
          {failed ? <CircleAlert className="bad" /> : <CircleCheck className="good" />}
          <span>{newest.message}</span>
          <button
            type="button"
            className="button quiet icon"
            aria-label="Dismiss"
            onClick={resetNotifications}
          >
            <X />
          </button>
        </div>
      )}
    </div>
  );
}
