package apitest

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"
)

type Socket struct {
	T *testing.T
	*websocket.Conn
}

type Frame struct {
	Type  string
	State State
}

func (s *Site) Dial(token string, header http.Header) (Socket, error) {
	conn, res, err := websocket.DefaultDialer.Dial("ws"+strings.TrimPrefix(s.Web.URL, "http")+"/api/v1/ws", header)
	if res != nil {
		res.Body.Close()
	}
	if err != nil {
		return Socket{}, err
	}
	s.T.Cleanup(func() { conn.Close() })
	return Socket{s.T, conn}, conn.WriteJSON(Data{"type": "hello", "token": token})
}

// Watch opens a socket and takes its snapshot.
func (s *Site) Watch(who string) Socket {
	ws, err := s.Dial(s.Token(who), nil)
	Must(s.T, err)
	Same(s.T, "first frame", ws.Next().Type, "snapshot")
	return ws
}

func (ws Socket) Read() (f Frame, err error) {
	for err = ws.SetReadDeadline(time.Now().Add(time.Minute)); err == nil && (f.Type == "" || f.Type == "heartbeat"); {
		err = ws.ReadJSON(&f)
	}
	return f, err
}

func (ws Socket) Next() Frame {
	ws.T.Helper()
	f, err := ws.Read()
	Must(ws.T, err)
	return f
}

// UntilLevel gives the frames up to the one that brings a level.
func (ws Socket) UntilLevel(id string) (frames []Frame) {
	for {
		f := ws.Next()
		frames = append(frames, f)
		if f.State.Level != nil && f.State.Level.ID == id {
			return frames
		}
	}
}
