package floor

import (
	"io"
	"net/http"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/gorilla/websocket"
	"github.com/labstack/echo/v4"
)

// FramePath takes the frame that every socket is to get after the next commit.
const FramePath = "/frame"

var upgrader = websocket.Upgrader{ReadBufferSize: 256, WriteBufferPool: &sync.Pool{}, EnableCompression: true}

// sockets has no queues and no deadlines: one reader that stopped would hold up the rest.
type sockets struct {
	mu    sync.Mutex
	conns []*websocket.Conn
	armed atomic.Pointer[websocket.PreparedMessage]
}

func (s *sockets) join(c echo.Context) error {
	conn, err := upgrader.Upgrade(c.Response(), c.Request(), nil)
	if err == nil {
		go s.listen(conn)
	}
	return err
}

func (s *sockets) listen(conn *websocket.Conn) {
	defer conn.Close()
	_, _, err := conn.NextReader()
	if err == nil {
		s.mu.Lock()
		s.conns = append(s.conns, conn)
		err = conn.WriteMessage(websocket.TextMessage, []byte(`{"type":"snapshot","state":{}}`))
		s.mu.Unlock()
	}
	for err == nil {
		_, _, err = conn.NextReader()
	}
}

func (s *sockets) arm(c echo.Context) error {
	text, err := io.ReadAll(c.Request().Body)
	if err != nil {
		return err
	}
	frame, err := websocket.NewPreparedMessage(websocket.TextMessage, text)
	if err != nil {
		return err
	}
	s.armed.Store(frame)
	return c.NoContent(http.StatusOK)
}

// fire writes the armed frame, if there is one, from one goroutine for each core.
func (s *sockets) fire() {
	frame := s.armed.Swap(nil)
	if frame == nil {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	var writers sync.WaitGroup
	for share := range slices.Chunk(s.conns, len(s.conns)/runtime.GOMAXPROCS(0)+1) {
		writers.Go(func() {
			for _, conn := range share {
				_ = conn.WritePreparedMessage(frame) // The client reports a frame that never came.
			}
		})
	}
	writers.Wait()
}
